import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import sax from 'sax';
import { expect, test } from 'vitest';
import { asMarkdown } from '../../server/src/lsp/markdown.js';
import { codesOf, folderWith } from '../cli/command.js';
import { startEditor } from '../lsp/editor.js';
import { Random, seeds } from '../support/random.js';

const NAMES = [
  '<script>alert(1)</script><img src=x onerror=alert(1)>',
  '` [click](command:workbench.action.quit) `',
  '`` ![seen](https://example.org/a.png) <https://example.org> www.example.org a@example.org',
  '**bold** $(zap) &lt; &#60; ]]> <!-- | \\',
  '\\N \\l {a|b} -> c [URL=x];',
  '$end $upscope $end',
  '\x1b[2J\x1b]0;title\x07\x9b31m\b',
  'left\u202eright\u2066',
  '../../outside',
  '__proto__',
];
/** A name in a model cannot have a quotation mark, but that of a signal can. */
const SIGNALS = [...NAMES, '" onload="alert(1)', 'a\\"]; injected [label="b'];
const UNPRINTABLE = /[^\P{Cc}\n]|\p{Bidi_Control}/u;
const printable = (name: string) => name.replace(new RegExp(UNPRINTABLE, 'gu'), '\ufffd');

/** Each name is that of a variable and of a value, and stands in a comment, in a failing property and in a run. */
const MODEL = `MODULE main
${NAMES.map((name) => `VAR "${name}" : {"is ${name}", other}; -- ${name}\nINVARSPEC "${name}" != "is ${name}"`).join('\n')}`;
const BROKEN_MODEL = `MODULE main\n${NAMES.map((name) => `INIT "${name}" -- ${name}`).join('\n')}`;
const CLAUSES = `${SIGNALS.map((name, i) => `c ${i + 1} ${name}\n`).join('')}p cnf ${SIGNALS.length} 1
${SIGNALS.map((_, i) => i + 1).join(' ')} 0`;
const FILES = {
  'model.ctl': MODEL,
  'broken.ctl': BROKEN_MODEL,
  'clauses.cnf': CLAUSES,
  'formulas.bdd': `import "clauses.cnf" as m\ncheck unsat m.formula\nsolutions m.formula`,
};

/** The most eager reading: with HTML, and with bare addresses as links. */
const markdown = new MarkdownIt({ html: true, linkify: true });
// As in VS Code, a mere `a.org` is no address.
markdown.linkify.set({ fuzzyLink: false });
const markupIn = (text: string) =>
  markdown
    .parse(text, {})
    .flatMap((token) => token.children ?? [token])
    .map(({ type }) => type)
    .filter((type) => !['paragraph_open', 'paragraph_close', 'text', 'code_inline'].includes(type));

/** Throws unless it is well formed. */
function readXml(xml: string) {
  const [tags, attributes, texts] = [new Set(), [], []];
  const parser = sax.parser(true);
  parser.onopentag = ({ name }) => tags.add(name);
  parser.onattribute = (attribute) => attributes.push(attribute);
  parser.ontext = (text) => texts.push(text);
  parser.write(xml).close();
  return { tags: [...tags].sort(), attributes, texts };
}

test('no mix of signs becomes markup', () => {
  const pieces = [
    ...'`````\\\\[]()<>*_!#-+=~|&;: \n\r\t',
    '1.',
    'a',
    'http://a.org',
    'www.a.org',
    'a@a.org',
    '<b>',
    '[a](b)',
  ];
  for (const seed of seeds(3000)) {
    const random = new Random(seed);
    const text = random.list(1, 12, () => random.pick(pieces)).join('');
    expect(markupIn(asMarkdown(text)), JSON.stringify(text)).toEqual([]);
  }
});

test('names stay text in hovers, diagnostics and verdicts', async () => {
  const { cwd } = folderWith(FILES);
  const editor = await startEditor({ capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } } });
  const open = (name) => editor.open(name, FILES[name], pathToFileURL(join(cwd, name)).href);
  const [model, formulas, broken] = ['model.ctl', 'formulas.bdd', 'broken.ctl'].map(open);
  for (const file of [model, formulas, broken]) {
    const { diagnostics, verdicts } = await file.checked();
    const shown = [...diagnostics.map(({ message }) => message), ...verdicts.map(({ label }) => label)].join('\n');
    expect(shown).toContain('<script>');
    expect(shown).not.toMatch(UNPRINTABLE);
  }
  const places = NAMES.flatMap((name) => [`INVARSPEC "${name}"`, `INVARSPEC ‸"${name}"`, `‸!= "is ${name}"`]);
  for (const [file, place] of [[formulas, 'check'], ...places.map((place) => [model, place])]) {
    const hover = await file.hover(place);
    expect(markupIn(hover), hover).toEqual([]);
    expect(hover).not.toMatch(UNPRINTABLE);
  }
});

test('names, comments and paths cannot drive a terminal', () => {
  const path = 'odd\x1b[2J\u202e.ctl';
  const { run } = folderWith({ ...FILES, [path]: BROKEN_MODEL });
  const check = `check model.ctl formulas.bdd ${path} missing${path}`;
  for (const call of [check, `${check} --json`, 'size clauses.cnf --reorder sift', `check --\x1b[2J`]) {
    const { stdout, stderr } = run(call);
    expect(stdout + stderr).toContain('[2J');
    expect(stdout + stderr).not.toMatch(UNPRINTABLE);
  }
});

test('names stay labels in DOT and SVG', () => {
  const { run, read } = folderWith(FILES);
  for (const format of ['dot', 'svg']) expect(run(`export clauses.cnf --format ${format}`).status).toBe(0);
  expect(read('clauses.dot')).not.toMatch(UNPRINTABLE);
  // Graphviz has drawn it from that DOT.
  const { tags, attributes, texts } = readXml(read('clauses.svg'));
  expect(tags).toEqual(['ellipse', 'g', 'path', 'polygon', 'svg', 'text', 'title']);
  expect(attributes.filter(({ name }) => /^on|href/.test(name))).toEqual([]);
  expect(texts).toEqual(expect.arrayContaining(SIGNALS.map(printable)));
});

test('names stay values in traces, which stay in their folder', () => {
  const { cwd, run, read } = folderWith(FILES);
  for (const format of ['text', 'xml', 'vcd']) run(`check model.ctl --traces out/deep --trace-format ${format}`);
  expect(readdirSync(join(cwd, 'out'))).toEqual(['deep']);
  expect(readdirSync(join(cwd, 'out/deep'))).toHaveLength(3 * NAMES.length);
  NAMES.forEach((name, i) => {
    const [text, xml, vcd] = ['txt', 'xml', 'vcd'].map((extension) => read(`out/deep/model.${i + 1}.${extension}`));
    expect(text + xml + vcd).not.toMatch(UNPRINTABLE);
    expect(text).toContain(printable(`"${name}" = "is ${name}"`));
    const { tags, texts } = readXml(xml);
    expect(tags).toEqual(['counter-example', 'loops', 'node', 'state', 'value']);
    expect(texts).toContain(printable(`"is ${name}"`));
    // Each command of a dump is on a line of its own, which only its own `$end` ends.
    const commands = vcd.split('$enddefinitions')[0].trimEnd().split('\n');
    expect(commands.filter((line) => line.indexOf('$end') !== line.length - '$end'.length)).toEqual([]);
    expect(commands.filter((line) => line.startsWith('$var'))).toHaveLength(NAMES.length);
  });
});

test('names come back from a stored diagram and from an order file', () => {
  const { json } = folderWith(FILES);
  json('export clauses.cnf --format dddmp');
  expect(json('size clauses.dddmp --write-order saved.ord').reports[0].order).toEqual(SIGNALS);
  expect(json('size clauses.cnf --order saved.ord').reports[0]).toMatchObject({ order: SIGNALS, diagnostics: [] });
});

test.each([
  ['export clauses.cnf --format dot', 'clauses.dot'],
  ['export clauses.cnf --format dddmp --output kept', 'kept'],
  ['size clauses.cnf --write-order kept', 'kept'],
  ['check model.ctl --write-order kept', 'kept'],
  ['check model.ctl --traces .', 'model.1.txt'],
])('`%s` replaces no file unasked, nor writes through a link', (call, target) => {
  const occupied = folderWith({ ...FILES, [target]: 'mine' });
  expect(codesOf(occupied.json(call).reports[0])).toEqual(['file-exists']);
  expect(occupied.read(target)).toBe('mine');

  const linked = folderWith(FILES);
  symlinkSync('elsewhere', join(linked.cwd, target));
  expect(codesOf(linked.json(call).reports[0])).toEqual(['file-exists']);
  expect(readdirSync(linked.cwd)).not.toContain('elsewhere');
});
