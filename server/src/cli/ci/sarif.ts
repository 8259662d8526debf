import nodePath from 'node:path';
import { pathToFileURL } from 'node:url';
import { harmless } from '../../protocol/harmless.js';
import type { Span } from '../../protocol/problem.js';
import type { Sources } from '../sources.js';
import { harmlessJson } from '../terminal.js';
import { version } from '../version.js';
import { entriesOf, type Checked, type Entry } from './entries.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
const ROOT = '%SRCROOT%';
const ERRORS: readonly Entry['status'][] = ['fails', 'vacuous', 'error'];

const RULES: Partial<Record<string, string>> = {
  fails: 'A check or a property fails',
  vacuous: 'A property holds only for lack of paths',
  undecided: 'A question was not decided',
  unsupported: 'This kind of property is not supported',
};

/** SARIF 2.1.0. What passes is left out, since code scanners raise an alert for every result. */
export function writeSarif(inputs: readonly Checked[]): string[] {
  const found = inputs.flatMap((checked) =>
    entriesOf(checked)
      .filter(({ status }) => status !== 'passed')
      .map((entry) => ({ entry, sources: checked.sources })),
  );
  const codes = [...new Set(found.map(({ entry }) => entry.code))];
  const rules = codes.map((id) => ({ id, shortDescription: { text: RULES[id] ?? id.replaceAll('-', ' ') } }));
  const run = {
    tool: { driver: { name: 'Cofactor', version: version(), rules } },
    originalUriBaseIds: { [ROOT]: { uri: pathToFileURL(`.${nodePath.sep}`).href } },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    results: found.map(({ entry, sources }) => ({ ruleIndex: codes.indexOf(entry.code), ...resultOf(entry, sources) })),
  };
  return [harmlessJson({ $schema: SCHEMA, version: '2.1.0', runs: [run] })];
}

/** Relative for a file under `folder`, since a code scanner looks for it in a checkout of its own. */
export function artifactAt(path: string, folder: string, paths = nodePath): { uri: string; uriBaseId?: string } {
  const absolute = paths.resolve(folder, path);
  const relative = paths.relative(folder, absolute);
  const steps = relative.split(paths.sep);
  if (steps[0] === '..' || paths.isAbsolute(relative)) {
    return { uri: pathToFileURL(absolute, { windows: paths.sep === '\\' }).href };
  }
  return { uri: steps.map(encodeURIComponent).join('/'), uriBaseId: ROOT };
}

function resultOf({ status, code, title, summary, details, span, path, fixes = [] }: Entry, sources: Sources): object {
  const artifactLocation = artifactAt(path ?? sources.input, process.cwd());
  const regionOf = ({ start, end }: Span): object => {
    const [from, to] = [start, end].map((offset) => sources.locate({ start: offset, end: offset }, path));
    return { startLine: from.line, startColumn: from.column, endLine: to.line, endColumn: to.column };
  };
  const repairs = fixes.map((fix) => {
    const replacements = fix.edits.map((edit) => ({
      deletedRegion: regionOf(edit.span),
      insertedContent: { text: edit.text },
    }));
    return { description: messageOf([fix.title]), artifactChanges: [{ artifactLocation, replacements }] };
  });
  return {
    ruleId: code,
    level: ERRORS.includes(status) ? 'error' : 'warning',
    message: messageOf([title === code ? summary : `${title}: ${summary}`, ...details]),
    // Code scanners want a line even for what concerns a whole file.
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(span ?? { start: 0, end: 0 }) } }],
    fixes: repairs.length > 0 ? repairs : undefined,
  };
}

/** In SARIF, braces mark a placeholder, and `[text](target)` is a link. */
function messageOf(lines: readonly string[]): { text: string } {
  return { text: lines.map(harmless).join('\n').replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}
