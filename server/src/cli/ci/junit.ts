import { escapeXml } from '../../formats/xml.js';
import type { Sources } from '../sources.js';
import { entriesOf, type Checked, type Entry } from './entries.js';

/** A test that passes has no such element, and a warning is no test. */
const ELEMENTS: Partial<Record<Entry['status'], string>> = {
  fails: 'failure',
  vacuous: 'failure',
  undecided: 'error',
  error: 'error',
  unsupported: 'skipped',
};

/** A suite for each input, and a test for each question and each error. */
export function writeJUnit(inputs: readonly Checked[]): string[] {
  const suites = inputs.map((checked) => ({ ...checked, entries: entriesOf(checked) }));
  const totals = tally(suites.flatMap(({ entries }) => entries));
  const seconds = inputs.reduce((sum, input) => sum + input.seconds, 0);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...element('testsuites', { name: 'cofactor', ...totals, time: seconds.toFixed(3) }, suites.flatMap(suite)),
  ];
}

function suite({ sources, seconds, entries }: Checked & { entries: readonly Entry[] }): string[] {
  const name = sources.input;
  const uses = new Map<string, number>();
  const tests = entries.filter(isTest).flatMap((entry) => {
    // Tools follow a test by its name, so that has no line number, and is unique.
    const use = (uses.get(entry.title) ?? 0) + 1;
    uses.set(entry.title, use);
    const tag = ELEMENTS[entry.status];
    const text = describe(entry, sources);
    const body = tag ? block(tag, { type: entry.code, message: entry.summary }, text) : block('system-out', {}, text);
    return element('testcase', { classname: name, name: use > 1 ? `${entry.title} (${use})` : entry.title }, [body]);
  });
  const warnings = entries.filter((entry) => !isTest(entry)).flatMap((entry) => describe(entry, sources));
  const attributes = { name, ...tally(entries), skipped: countOf('skipped', entries), time: seconds.toFixed(3) };
  return element('testsuite', attributes, warnings.length > 0 ? [...tests, block('system-err', {}, warnings)] : tests);
}

function describe({ title, summary, details, span, path }: Entry, sources: Sources): string[] {
  const location = span && sources.locate(span, path);
  const place = location?.lines ? `${location.path}:${location.line}:${location.column}` : sources.input;
  return [`${place}: ${title}: ${summary}`, ...details];
}

const isTest = ({ status }: Entry): boolean => status !== 'warning';

function countOf(tag: string, entries: readonly Entry[]): number {
  return entries.filter(({ status }) => ELEMENTS[status] === tag).length;
}

function tally(entries: readonly Entry[]): Attributes {
  const tests = entries.filter(isTest).length;
  return { tests, failures: countOf('failure', entries), errors: countOf('error', entries) };
}

type Attributes = Record<string, string | number>;

function startTag(name: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  return `<${name}${pairs.join('')}>`;
}

function element(name: string, attributes: Attributes, children: readonly string[]): string[] {
  return [startTag(name, attributes), ...children.map((child) => `  ${child}`), `</${name}>`];
}

/** One string, so that its text is not indented with the elements around it. */
function block(name: string, attributes: Attributes, lines: readonly string[]): string {
  return `${startTag(name, attributes)}${lines.map(escapeXml).join('\n')}</${name}>`;
}
