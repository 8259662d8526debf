import { isNetworkSource } from '../networks/requests.js';
import type { Source } from '../requests.js';
import type { Compiled } from './program.js';

/** Each front end is loaded when it is first needed, since building its parser is much of a short run. */
export async function compile(source: Source): Promise<Compiled> {
  if (isNetworkSource(source)) return (await import('./netlist-program.js')).compileNetlistSource(source);
  if (source.language === 'bdd') return (await import('./formula-program.js')).compileFormulaSource(source);
  return (await import('./model-program.js')).compileModelSource(source);
}
