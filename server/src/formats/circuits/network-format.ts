export type NetworkFormat = 'dimacs' | 'bench' | 'blif' | 'aiger' | 'dddmp';

const FORMATS = new Map<string, NetworkFormat>([
  ['.cnf', 'dimacs'],
  ['.dimacs', 'dimacs'],
  ['.bench', 'bench'],
  ['.blif', 'blif'],
  ['.aag', 'aiger'],
  ['.aig', 'aiger'],
  ['.dddmp', 'dddmp'],
]);

export const NETWORK_EXTENSIONS = [...FORMATS.keys()];

export function isNetworkFormat(name: string): name is NetworkFormat {
  return [...FORMATS.values()].some((format) => format === name);
}

/** By the extension of `path`, in any letter case. */
export function networkFormatOf(path: string): NetworkFormat | undefined {
  return FORMATS.get(path.slice(path.lastIndexOf('.')).toLowerCase());
}

/** Whether a file that starts with `start` is one of bytes, which must not be decoded as text. */
export function isBinary(format: NetworkFormat, start: string): boolean {
  if (format === 'aiger') return start.startsWith('aig ');
  return format === 'dddmp' && /^\.mode\s+B/m.test(start.slice(0, 4096));
}
