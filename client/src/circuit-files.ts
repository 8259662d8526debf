import type { Uri } from 'vscode';

/** The extensions of netlists, clause sets and stored diagrams. The menus in package.json list them too. */
export const CIRCUIT_EXTENSIONS = ['cnf', 'dimacs', 'bench', 'blif', 'aag', 'aig', 'dddmp'];

/** Matches them in any letter case. */
export const CIRCUIT_GLOB = `**/*.{${CIRCUIT_EXTENSIONS.join().replace(/\w/g, (c) => `[${c}${c.toUpperCase()}]`)}}`;

export function isCircuitFile({ path }: Uri): boolean {
  return CIRCUIT_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}
