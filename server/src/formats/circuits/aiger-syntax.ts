import type { Span } from '../../protocol/problem.js';
import { grouped } from '../../protocol/wording.js';
import {
  Cursor,
  Malformed,
  limitTerms,
  limitVariables,
  natural,
  truncated,
  unexpected,
  wordsOf,
  type Piece,
} from './scanning.js';

/** Twice a variable's number, plus one if it is negated. 0 and 1 are the constants. */
export interface Literal extends Span {
  readonly code: number;
}

export interface AndGate {
  readonly output: Literal;
  readonly fanins: readonly [Literal, Literal];
}

/** The sections of an AIGER 1.9 file, as written. */
export interface AigerFile {
  readonly inputs: readonly Literal[];
  readonly latches: readonly { readonly output: Literal; readonly next: Literal; readonly initial?: boolean }[];
  readonly outputs: readonly Literal[];
  readonly bad: readonly Literal[];
  readonly constraints: readonly Literal[];
  readonly justice: readonly { readonly span: Span; readonly literals: readonly Literal[] }[];
  readonly fairness: readonly Literal[];
  readonly gates: readonly AndGate[];
  /** By the letter and position that they name: `i0`, `l3`. */
  readonly symbols: ReadonlyMap<string, string>;
}

const HEADER = 'the header `aag M I L O A` or `aig M I L O A`';

/** The header, not the file's name, tells the two forms apart. */
export function parseAiger(text: string): AigerFile {
  return new AigerParser(text).parse();
}

class AigerParser {
  private readonly cursor: Cursor;
  private readonly header: Piece;
  private readonly isBinary: boolean;
  private readonly largestVariable: number;
  private readonly counts: Record<'i' | 'l' | 'o' | 'a' | 'b' | 'c' | 'j' | 'f', number>;

  constructor(text: string) {
    this.cursor = new Cursor(text);
    this.header = this.cursor.filledLine(HEADER);
    const [format, ...words] = wordsOf(this.header);
    if (!/^a[ai]g$/.test(format.text) || words.length < 5 || words.length > 9) throw unexpected(this.header, HEADER);
    const [m, i, l, o, a, b = 0, c = 0, j = 0, f = 0] = words.map((word) => natural(word, 'a count'));
    limitVariables(i + l, this.header);
    limitTerms(Math.max(m, a + o + b + c + j + f), 'gates and outputs', this.header);
    this.isBinary = format.text === 'aig';
    if (this.isBinary ? m !== i + l + a : m < i + l + a) {
      const message = `The header's first number must be ${this.isBinary ? '' : 'at least '}${grouped(i + l + a)}: the inputs, latches and gates together.`;
      throw new Malformed('malformed-file', message, words[0]);
    }
    this.largestVariable = m;
    this.counts = { i, l, o, a, b, c, j, f };
  }

  parse(): AigerFile {
    const { i, l, o, a, b, c, j, f } = this.counts;
    const inputs = repeat(i, (n) =>
      this.isBinary ? implicit(n, this.header) : this.definition(this.fields('an input', 1)[0]),
    );
    const latches = repeat(l, (n) => this.latch(i + n));
    const outputs = this.literals(o, 'an output');
    const bad = this.literals(b, 'a bad state');
    const constraints = this.literals(c, 'a constraint');
    const justice = repeat(j, () => this.fields('the size of a justice property', 1)[0]).map((size) => ({
      span: size,
      literals: this.justiceLiterals(size),
    }));
    const fairness = this.literals(f, 'a fairness constraint');
    const gates = repeat(a, (n) => (this.isBinary ? this.binaryGate(i + l + n) : this.textGate()));
    return { inputs, latches, outputs, bad, constraints, justice, fairness, gates, symbols: this.symbols() };
  }

  private justiceLiterals(size: Piece): Literal[] {
    const count = natural(size, 'a count');
    limitTerms(count, 'literals', size);
    return this.literals(count, 'a literal of a justice property');
  }

  private latch(position: number): AigerFile['latches'][number] {
    const words = this.isBinary ? this.fields('a latch', 1, 2) : this.fields('a latch', 2, 3);
    const output = this.isBinary ? implicit(position, words[0]) : this.definition(words[0]);
    const [next, reset] = this.isBinary ? [words[0], words.at(1)] : [words[1], words.at(2)];
    const start = reset ? natural(reset, 'a reset value') : 0;
    if (reset && start > 1 && start !== output.code) {
      throw unexpected(reset, `a reset value: \`0\`, \`1\`, or \`${output.code}\` for either`);
    }
    return { output, next: this.literal(next), initial: start > 1 ? undefined : start === 1 };
  }

  private textGate(): AndGate {
    const [output, left, right] = this.fields('an AND gate', 3);
    return { output: this.definition(output), fanins: [this.literal(left), this.literal(right)] };
  }

  /** Each fan-in is written as its distance below the literal before it. */
  private binaryGate(position: number): AndGate {
    const start = this.cursor.offset;
    const [first, second] = [this.distance(), this.distance()];
    const output = implicit(position, { start, end: this.cursor.offset });
    if (!(first > 0 && first + second <= output.code)) {
      const message = `The AND gate ${output.code} must read literals below its own. Was the file copied as text?`;
      throw new Malformed('literal-out-of-range', message, output);
    }
    const below = (distance: number): Literal => ({ ...output, code: output.code - distance });
    return { output, fanins: [below(first), below(first + second)] };
  }

  /** Seven bits a byte, lowest first. The top bit says that more follow. */
  private distance(): number {
    for (let value = 0, weight = 1; ; weight *= 0x80) {
      const byte = this.cursor.byte('its last AND gate');
      value += (byte & 0x7f) * weight;
      if (byte < 0x80) return value;
    }
  }

  private symbols(): Map<string, string> {
    const symbols = new Map<string, string>();
    while (!this.cursor.atEnd) {
      const line = this.cursor.line();
      const text = line.text.trim();
      const match = /^([ilobcjf])(\d+)\s+(.+)$/s.exec(text);
      if (match) {
        const [, letter, position, name] = match;
        if (Number(position) >= this.counts[letter as keyof typeof this.counts]) {
          throw new Malformed('literal-out-of-range', `The header declares no \`${letter}${position}\` to name.`, line);
        }
        symbols.set(`${letter}${Number(position)}`, this.isBinary ? fromUtf8(name) : name);
      } else if (/^c(?!\d)/.test(text)) break;
      else if (text !== '')
        throw unexpected(line, 'a symbol such as `i0 name`, or `c`, after all that the header declares');
    }
    return symbols;
  }

  private literals(count: number, what: string): Literal[] {
    return repeat(count, () => this.literal(this.fields(what, 1)[0]));
  }

  private literal(word: Piece): Literal {
    const code = natural(word, 'a literal');
    const largest = 2 * this.largestVariable + 1;
    if (code <= largest) return { code, start: word.start, end: word.end };
    throw new Malformed(
      'literal-out-of-range',
      `This literal is past the header, which allows none above ${largest}.`,
      word,
    );
  }

  private definition(word: Piece): Literal {
    const literal = this.literal(word);
    if (literal.code < 2 || literal.code % 2 === 1) throw unexpected(word, 'an even literal from 2 on to define');
    return literal;
  }

  private fields(what: string, fewest: number, most = fewest): Piece[] {
    const line = this.cursor.filledLine(what);
    const words = wordsOf(line);
    if (fewest <= words.length && words.length <= most) return words;
    if (words.length < fewest && this.cursor.atEnd) throw truncated(this.cursor.text, `the end of ${what}`);
    throw unexpected(line, `${what} (${fewest}${most > fewest ? ` or ${most}` : ''} number${most > 1 ? 's' : ''})`);
  }
}

/** Allocates as it goes, so a count that the file does not live up to costs nothing. */
function repeat<Item>(count: number, read: (position: number) => Item): Item[] {
  const items: Item[] = [];
  while (items.length < count) items.push(read(items.length));
  return items;
}

/** The binary form numbers inputs, latches and gates in turn, and does not write their literals. */
function implicit(position: number, { start, end }: Span): Literal {
  return { code: 2 * (position + 1), start, end };
}

function fromUtf8(bytes: string): string {
  return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}
