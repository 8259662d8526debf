import { FORMULA_NAME, type Network } from '../../logic/clause-set.js';
import type { OutputCount } from '../../protocol/circuit-results.js';
import type { CheckerOptions } from '../options.js';
import { countClauseSolutions } from './clauses/counter.js';
import { raceOrders } from './forest.js';
import { functionsOf } from './functions.js';

/** For each output, the assignments to all variables that make it true. */
export function countNetwork(network: Network, options: CheckerOptions): OutputCount[] {
  if (network.kind === 'clauses') {
    const count = String(countClauseSolutions(network, options));
    return [{ name: FORMULA_NAME, count, variables: network.variables.length }];
  }
  const functions = functionsOf(network, options);
  const variables = functions.variables.length;
  const { roots } = raceOrders(functions.values, functions.startingOrders(), options);
  return functions.outputs.map(({ name }, i) => {
    const support = roots[i].support();
    return { name, count: String(roots[i].countSolutions(support) << BigInt(variables - support.length)), variables };
  });
}
