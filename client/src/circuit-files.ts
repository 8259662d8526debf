import { Uri, window, workspace } from 'vscode';
import { showError } from './notifications.js';

/** The extensions of netlists, clause sets and stored diagrams. The menus in package.json list them too. */
const CIRCUIT_EXTENSIONS = ['cnf', 'dimacs', 'bench', 'blif', 'aag', 'aig', 'dddmp'];

/** Matches them in any letter case. */
export const CIRCUIT_GLOB = `**/*.{${CIRCUIT_EXTENSIONS.join().replace(/\w/g, (c) => `[${c}${c.toUpperCase()}]`)}}`;

export function isCircuitFile({ path }: Uri): boolean {
  return CIRCUIT_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}

/** The files chosen in the Explorer, or else the one in front. A dialog asks for those that are missing. */
export async function chooseCircuits(
  count: number,
  clicked: unknown,
  selected?: unknown,
): Promise<string[] | undefined> {
  const given: unknown[] = Array.isArray(selected) ? selected : [clicked ?? window.activeTextEditor?.document.uri];
  const uris = given.filter((uri) => uri instanceof Uri).filter((uri) => clicked !== undefined || isCircuitFile(uri));
  if (uris.length > count) {
    void showError(`Select ${count} files, not ${uris.length}.`);
    return undefined;
  }
  while (uris.length < count) {
    const title = uris.length > 0 ? `Compare ${workspace.asRelativePath(uris[0])} with` : 'Choose a circuit';
    const chosen = await window.showOpenDialog({ title, filters: { 'Circuits and clause sets': CIRCUIT_EXTENSIONS } });
    if (!chosen?.length) return undefined;
    uris.push(chosen[0]);
  }
  return uris.map((uri) => uri.toString());
}
