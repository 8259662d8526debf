import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { MANIFEST, ROOT } from '../cli/command.js';
import { PAGES } from './pages.js';

/** The file and the anchor that a link within the project leads to. */
export function destinationOf(page, target: string) {
  const [file, anchor] = target.split('#').map(decodeURIComponent);
  return { path: file ? posix.join(posix.dirname(page.path), file).replace(/\/$/, '') : page.path, anchor };
}

/** In this letter case, which not every file system insists on. */
function exists(path: string) {
  const folder = join(ROOT, posix.dirname(path));
  return existsSync(folder) && readdirSync(folder).includes(posix.basename(path));
}

function faultOf(page, { target, description }) {
  if (description === '') return 'has no description';
  if (/^(https|mailto):/.test(target)) return undefined;
  if (target.startsWith('command:')) {
    const [id] = target.slice('command:'.length).split('?');
    const isKnown = !id.startsWith('cofactor.') || MANIFEST.contributes.commands.some(({ command }) => command === id);
    return isKnown ? undefined : 'is no command';
  }
  const { path, anchor } = destinationOf(page, target);
  if (path !== page.path && !exists(path)) return 'is missing';
  if (!MANIFEST.files.some((packed) => `${path}/`.startsWith(`${packed}/`))) return 'is not in the package';
  const anchors = [page, ...PAGES].find((other) => other.path === path)?.anchors ?? [];
  return anchor === undefined || anchors.includes(anchor) ? undefined : 'is no heading';
}

export function brokenLinksOf(page) {
  return page.links.flatMap((link) => {
    const fault = faultOf(page, link);
    return fault ? [`${page.path}:${link.line}: ${link.target} ${fault}`] : [];
  });
}
