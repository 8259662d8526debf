import type { Network } from '../../logic/clause-set.js';
import type { FamilyDiagramSize, Reordering } from '../../protocol/circuit-results.js';
import type { FamilyKind } from '../../protocol/families.js';
import { functionsOf, orderByNames } from '../circuits/functions.js';
import { shrinkingDiagrams } from '../circuits/size.js';
import type { CheckerOptions } from '../options.js';
import { measure } from './measure.js';

/** Of the shared diagram of all outputs. It is in the order that `reordering` finds for the OBDD. */
export function sizeInFamily(
  network: Network,
  family: FamilyKind,
  reordering: Reordering,
  options: CheckerOptions,
): FamilyDiagramSize {
  const { outputs, givenOrder } = functionsOf(network, options);
  const found = reordering === 'none' ? [] : [...shrinkingDiagrams(network, reordering, options)][0].size.order;
  const variables = orderByNames(givenOrder, found);
  const roots = outputs.map(({ name, value }) => ({ name, expression: value }));
  const { nodes, stored, remarks } = measure(family, { roots, variables, free: variables }, options);
  return { family, nodes, stored, remarks, order: variables.map(({ name }) => name) };
}
