import { counted } from '../../protocol/wording.js';
import { Cursor, Malformed, quoted, truncated, unexpected, wordsOf, type Piece, type Warn } from './scanning.js';

/** A `.names` table. Its rows list where the output is `value`; it is the opposite elsewhere. */
export interface Cover {
  readonly fanins: readonly Piece[];
  readonly output: Piece;
  readonly rows: string[];
  value: boolean;
}

export interface BlifLatch {
  readonly next: Piece;
  readonly name: Piece;
  readonly initial?: boolean;
  readonly clock?: { readonly type: Piece; readonly control: Piece };
}

export interface Subcircuit {
  readonly model: Piece;
  readonly bindings: readonly { readonly formal: Piece; readonly actual: Piece }[];
}

export class BlifModel {
  readonly inputs: Piece[] = [];
  readonly outputs: Piece[] = [];
  readonly clocks: Piece[] = [];
  readonly covers: Cover[] = [];
  readonly latches: BlifLatch[] = [];
  readonly subcircuits: Subcircuit[] = [];
  isBlackBox = false;

  constructor(readonly name: Piece) {}
}

/** Timing, area and labels, which have no bearing on what a circuit computes. */
const ANNOTATION =
  /^\.(area|delay|wire|wire_load_slope|(default_)?(input_arrival|input_drive|output_required|output_load|max_input_load)|and_gate_delay|cycle|clock_event|latch_order|code|cname|attr|attrib|param)$/;

const UNSUPPORTED = new Map([
  ['.gate', 'needs a cell library. Write the circuit unmapped, with `.names`'],
  ['.mlatch', 'needs a cell library. Write the circuit unmapped, with `.latch`'],
  ['.search', 'reads another file. Put its models in this one'],
]);

/** The models of a file, of which there is at least one. */
export function parseBlif(text: string, warn: Warn): BlifModel[] {
  const models: BlifModel[] = [];
  let model: BlifModel | undefined;
  let cover: Cover | undefined;
  /** The directive that ends a section which is being passed over. */
  let skipTo: string | undefined;
  for (const words of statements(text)) {
    const [first, ...rest] = words;
    const keyword = first.text.toLowerCase();
    if (skipTo && keyword !== skipTo && keyword !== '.model') continue;
    skipTo = undefined;
    if (!keyword.startsWith('.')) {
      if (!cover) throw unexpected(first, 'a directive, such as `.inputs` or `.names`');
      addRow(cover, words);
      continue;
    }
    if (keyword === '.model' || (!model && models.length === 0)) {
      models.push((model = new BlifModel(keyword === '.model' ? (rest.at(0) ?? first) : first)));
    }
    cover = undefined;
    if (keyword === '.end') model = undefined;
    else if (!model) throw unexpected(first, '`.model` after `.end`');
    else if (keyword === '.exdc' || keyword === '.start_kiss') {
      const what = keyword === '.exdc' ? "The external don't-cares are" : 'The state table is';
      warn('ignored-directive', `${what} not read: the logic alone says what the circuit does.`, first);
      skipTo = keyword === '.exdc' ? '.end' : '.end_kiss';
    } else if (keyword !== '.model' && keyword !== '.end_kiss') cover = addStatement(model, first, rest);
  }
  if (models.length === 0) throw truncated(text, '`.model`');
  if (model) warn('missing-end', 'The model has no `.end`. The file may have been cut short.', model.name);
  return models;
}

/** The words of each line that has any, without comments, and with continued lines joined. */
function* statements(text: string): Generator<Piece[]> {
  let words: Piece[] = [];
  for (const cursor = new Cursor(text); !cursor.atEnd;) {
    const line = cursor.line();
    const code = line.text.split('#', 1)[0].trimEnd();
    const continues = code.endsWith('\\');
    for (const word of wordsOf({ ...line, text: continues ? code.slice(0, -1) : code })) words.push(word);
    if (continues || words.length === 0) continue;
    yield words;
    words = [];
  }
  if (words.length > 0) throw truncated(text, 'the rest of a continued line');
}

/** Returns the cover that the next rows belong to, if the statement opens one. */
function addStatement(model: BlifModel, directive: Piece, words: Piece[]): Cover | undefined {
  const keyword = directive.text.toLowerCase();
  switch (keyword) {
    case '.inputs':
    case '.outputs':
    case '.clock': {
      const list = { '.inputs': model.inputs, '.outputs': model.outputs, '.clock': model.clocks }[keyword];
      for (const word of words) list.push(word);
      break;
    }
    case '.names': {
      const output = words.pop();
      if (!output) throw misshapen(directive, 'INPUTS… OUTPUT');
      model.covers.push({ fanins: words, output, rows: [], value: true });
      return model.covers.at(-1);
    }
    case '.conn':
    case '.barbuf':
      if (words.length !== 2) throw misshapen(directive, 'FROM TO');
      model.covers.push({ fanins: [words[0]], output: words[1], rows: ['1'], value: true });
      break;
    case '.latch':
      model.latches.push(readLatch(directive, words));
      break;
    case '.subckt':
      if (words.length === 0) throw misshapen(directive, 'MODEL PORT=SIGNAL…');
      model.subcircuits.push({ model: words[0], bindings: words.slice(1).map(readBinding) });
      break;
    case '.blackbox':
      model.isBlackBox = true;
      break;
    default: {
      if (ANNOTATION.test(keyword)) break;
      const reason = UNSUPPORTED.get(keyword) ?? 'is not a directive that Cofactor knows';
      throw new Malformed('unsupported-directive', `${quoted(directive.text)} ${reason}.`, directive);
    }
  }
  return undefined;
}

function addRow(cover: Cover, words: readonly Piece[]): void {
  const last = words[words.length - 1];
  const row = { text: words.map(({ text }) => text).join(' '), start: words[0].start, end: last.end };
  const pattern = row.text.slice(0, -last.text.length).replaceAll(' ', '');
  const width = cover.fanins.length;
  if (pattern.length !== width || /[^-01]/.test(pattern) || !/^[01]$/.test(last.text)) {
    const inputs = width === 0 ? '' : `${counted(width, 'character')} from \`0\`, \`1\` and \`-\`, then `;
    throw unexpected(row, `a row of ${inputs}\`0\` or \`1\``);
  }
  const value = last.text === '1';
  if (cover.rows.length > 0 && value !== cover.value) {
    const message = `The rows of ${quoted(cover.output.text)} must all end in \`1\` or all end in \`0\`.`;
    throw new Malformed('malformed-file', message, last);
  }
  cover.value = value;
  cover.rows.push(pattern);
}

function readLatch(directive: Piece, words: readonly Piece[]): BlifLatch {
  if (words.length < 2 || words.length > 5) throw misshapen(directive, 'INPUT OUTPUT [TYPE CLOCK] [INITIAL]');
  const [next, name, type, control] = words;
  const start = words.length % 2 === 1 ? words.at(-1) : undefined;
  if (start && !/^[0-3]$/.test(start.text))
    throw unexpected(start, 'an initial value: `0`, `1`, or `2` or `3` for either');
  const clock = words.length >= 4 ? { type, control } : undefined;
  if (clock && !/^(re|fe|ah|al|as)$/.test(type.text)) throw unexpected(type, '`re`, `fe`, `ah`, `al` or `as`');
  return { next, name, clock, initial: start && Number(start.text) < 2 ? start.text === '1' : undefined };
}

function readBinding(word: Piece): Subcircuit['bindings'][number] {
  const at = word.text.indexOf('=');
  if (at < 1 || at === word.text.length - 1) throw unexpected(word, '`PORT=SIGNAL`');
  return {
    formal: { text: word.text.slice(0, at), start: word.start, end: word.start + at },
    actual: { text: word.text.slice(at + 1), start: word.start + at + 1, end: word.end },
  };
}

function misshapen(directive: Piece, shape: string): Malformed {
  return new Malformed('malformed-file', `Expected \`${directive.text} ${shape}\`.`, directive);
}
