import { URI, Utils } from 'vscode-uri';

/** The file that `specifier` names in `importer`. Either slash separates folders, and no `..` is left in it. */
export function resolveUri(importer: string, specifier: string): string {
  // A URI cannot hold half a surrogate pair.
  const path = specifier.replaceAll('\\', '/').replace(/\p{Cs}/gu, '\ufffd');
  // A drive or a share of Windows.
  if (/^([a-z]:[\\/]|\\\\[^\\/])/i.test(specifier)) return Utils.resolvePath(URI.file(path)).toString();
  // A query can name the importer itself, as in the URI of a Git revision.
  const folder = Utils.dirname(URI.parse(importer)).with({ query: '', fragment: '' });
  return Utils.resolvePath(folder, path).toString();
}

/** The folders on the way from the nearest of `roots` down to `uri`, and then `uri`. Nothing if it is under none. */
export function stepsDownTo(uri: string, roots: readonly string[]): string[] | undefined {
  const tops = new Set(roots.map((root) => Utils.resolvePath(URI.parse(root)).toString()));
  const steps = [];
  for (let place = URI.parse(uri); !tops.has(place.toString());) {
    steps.push(place.toString());
    const above = Utils.dirname(place);
    if (above.path === place.path) return undefined;
    place = above;
  }
  return steps.reverse();
}

/** Editors differ in which characters they escape. */
export function usualUri(uri: string): string {
  return URI.parse(uri).toString();
}

export function isSameUri(one: string, other: string): boolean {
  return one === other || usualUri(one) === usualUri(other);
}

export function nameOf(uri: string): string {
  return Utils.basename(URI.parse(uri));
}
