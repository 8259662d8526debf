import { OutOfMemory } from '../../bdd/errors.js';
import { represent } from '../../diagrams/represent.js';
import { draw, sizeOf } from '../../diagrams/shape.js';
import type { Budget } from '../../diagrams/store/budget.js';
import type { Expression, Variable } from '../../logic/expression.js';
import type { Diagram } from '../../protocol/diagram.js';
import { FAMILY_NAMES, NUMERIC_KINDS, type FamilyKind } from '../../protocol/families.js';
import type { CheckerOptions } from '../options.js';
import { BitLevel } from './bit-level.js';
import { budgetFor } from './budgets.js';
import { legendOf, remarksOn, SHORT_DECOMPOSITIONS } from './wording.js';

/** Functions to hold in one diagram. */
export interface Subject {
  readonly roots: readonly { readonly name: string; readonly expression: Expression }[];
  /** Top first, with those that are bound. */
  readonly variables: readonly Variable[];
  readonly free: readonly Variable[];
}

export interface Measurement {
  /** Inner nodes. */
  readonly nodes: number;
  /** Whole sentences on what the family found or chose. */
  readonly remarks: readonly string[];
  /** With complement edges and the one terminal, in a family that has them. */
  readonly stored?: number;
  /** The budget cut a search short, so a larger one might find a smaller diagram. */
  readonly cramped: boolean;
  draw(maxNodes: number): Diagram;
}

/** Throws `OutOfMemory` if the diagram does not fit. */
export function measure(kind: FamilyKind, subject: Subject, options: CheckerOptions): Measurement {
  const measurement = measureWithin(Infinity, kind, subject, options);
  if (!measurement) throw new OutOfMemory(options.memoryMegabytes, budgetFor(options, building(kind)).limit);
  return measurement;
}

/** Gives nothing if that takes more than `limit` nodes, counting those made on the way. */
export function measureWithin(
  limit: number,
  kind: FamilyKind,
  subject: Subject,
  options: CheckerOptions,
): Measurement | undefined {
  return budgetFor(options, building(kind)).attempt(limit, (budget) => measureOn(budget, kind, subject, options));
}

function building(kind: FamilyKind): string {
  return `building the ${FAMILY_NAMES[kind]}`;
}

function measureOn(budget: Budget, kind: FamilyKind, subject: Subject, options: CheckerOptions): Measurement {
  const level = new BitLevel(subject.variables, 'combinational', budget.limit, options);
  const isValid = level.areValid(subject.free.filter(({ domain }) => domain.sort !== 'boolean'));
  const roots = level
    .lower(subject.roots.map(({ expression }) => expression))
    .map((root) => (root.type.sort === 'boolean' ? level.builder.and([root, isValid]) : root));
  const free = new Set(subject.free.flatMap((variable) => level.bitsOf(variable)));
  const representation = represent(kind, { roots, variables: level.bits, free }, budget);

  const variableAt = (index: number): string => level.bits[index].name;
  const { decompositions } = representation;
  const rowAt = (index: number): string =>
    decompositions ? `${variableAt(index)} ${SHORT_DECOMPOSITIONS[decompositions[index]]}` : variableAt(index);
  const style = {
    names: subject.roots.map(({ name }) => name),
    variableAt,
    rowAt: kind === 'fbdd' || kind === 'parity_obdd' ? undefined : rowAt,
    numeric: NUMERIC_KINDS.includes(kind),
  };
  return {
    nodes: sizeOf(representation),
    remarks: remarksOn(representation, variableAt),
    stored: representation.stored,
    cramped: budget.cramped,
    draw: (maxNodes) => ({ ...draw(representation, style, maxNodes), legend: legendOf(kind) }),
  };
}
