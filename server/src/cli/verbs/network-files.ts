import { FileError } from '../../analysis/files.js';
import type { NetworkSource } from '../../analysis/networks/requests.js';
import { ensureReadable, readText } from '../../analysis/node-files.js';
import { NETWORK_EXTENSIONS, networkFormatOf } from '../../formats/circuits/network-format.js';

/** `alsoReads` has the other extensions that `verb` takes, for the message when this file has none of either. */
export function readNetworkSource(path: string, verb: string, alsoReads: readonly string[] = []): NetworkSource {
  const language = networkFormatOf(path);
  if (language) return { ...readText(path), language };
  ensureReadable(path);
  const extensions = [...alsoReads, ...NETWORK_EXTENSIONS].join(', ');
  throw new FileError('unknown-file-type', `\`${verb}\` reads ${extensions} files, and \`${path}\` is none of them.`);
}
