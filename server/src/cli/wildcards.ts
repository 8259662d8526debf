import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join, parse, sep } from 'node:path';
import { inPlainWords } from '../analysis/node-files.js';
import { UsageError } from './flags.js';

const SEPARATORS = sep === '/' ? '/' : /[\\/]/;

/**
 * The paths that `pattern` stands for, since Windows has no shell to expand it. `*` and `?` match within a name, and
 * `**` any folders. What names a file, or matches none, stands for itself.
 */
export function expandWildcards(pattern: string): string[] {
  if (!/[*?]/.test(pattern) || existsSync(pattern)) return [pattern];
  const { root } = parse(pattern);
  const steps = pattern.slice(root.length).split(SEPARATORS);
  const paths = steps.reduce((folders, step) => folders.flatMap((folder) => follow(folder, step)), [root || '.']);
  const found = [...new Set(paths)].filter((path) => existsSync(path)).sort();
  return found.length > 0 ? found : [pattern];
}

function follow(folder: string, step: string): string[] {
  if (!/[*?]/.test(step)) return [join(folder, step)];
  const entries = entriesOf(folder).filter(({ name }) => step.startsWith('.') || !name.startsWith('.'));
  if (step === '**') {
    const below = entries.filter((entry) => entry.isDirectory());
    return [folder, ...below.flatMap(({ name }) => follow(join(folder, name), step))];
  }
  const source = step
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const matcher = new RegExp(`^${source}$`, 'isu');
  return entries.filter(({ name }) => matcher.test(name)).map(({ name }) => join(folder, name));
}

/** A folder that is there but cannot be read throws, so that no file is skipped in silence. */
function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw new UsageError(`Cannot look into \`${folder}\`: ${inPlainWords(error)}.`);
  }
}
