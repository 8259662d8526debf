import type { Variable } from '../../logic/expression.js';
import { BOOLEAN } from '../../logic/types.js';
import { counted } from '../../protocol/wording.js';
import {
  Malformed,
  distinctNamer,
  limitTerms,
  limitVariables,
  natural,
  spanOf,
  unexpected,
  wordsOf,
  type Cursor,
  type Piece,
} from './scanning.js';

export interface DddmpHeader {
  readonly isBinary: boolean;
  /** Whether each line of a text file has a word about its variable that only people read. */
  readonly hasLabels: boolean;
  readonly nodeCount: number;
  /** By their ids. */
  readonly variables: readonly Variable[];
  /** Their names, top first. */
  readonly order: readonly string[];
  /** The variables that have nodes, top first. */
  readonly support: readonly Variable[];
  readonly roots: readonly { readonly name: string; readonly edge: Piece }[];
}

const KEYWORD =
  /^\.(ver|add|bdd|mode|varinfo|dd|nnodes|nvars|nsuppvars|(supp|ordered)?varnames|(perm|aux|root)?ids|nroots|rootnames)$/;

/** Reads up to and including the line `.nodes`. */
export function readDddmpHeader(cursor: Cursor): DddmpHeader {
  const fields = new Fields(cursor);
  const nodeCount = fields.number('.nnodes');
  limitTerms(nodeCount, 'nodes', fields.list('.nnodes', 1)[0]);
  const [mode] = fields.list('.mode', 1);
  if (mode.text !== 'A' && mode.text !== 'B') throw unexpected(mode, 'the mode `A` or `B`');
  const rootCount = fields.number('.nroots');
  const rootNames = fields.optional('.rootnames', rootCount);
  const roots = fields.list('.rootids', rootCount).map((edge, i) => {
    if (!/^-?\d+$/.test(edge.text)) throw unexpected(edge, 'the number of a node');
    return { name: rootNames ? unescaped(rootNames[i]) : `f${i}`, edge };
  });
  const hasLabels = (fields.optional('.varinfo', 1)?.[0].text ?? '0') !== '4';
  return { isBinary: mode.text === 'B', hasLabels, nodeCount, roots, ...readVariables(fields) };
}

function readVariables(fields: Fields): Pick<DddmpHeader, 'variables' | 'order' | 'support'> {
  const [count, supportSize] = [fields.number('.nvars'), fields.number('.nsuppvars')];
  const [declaration] = fields.list('.nvars', 1);
  limitVariables(count, declaration);
  const ids = permutation(fields.list('.ids', supportSize), count);
  const levels = permutation(fields.optional('.permids', supportSize) ?? fields.list('.ids', supportSize), count);
  const supportNames = fields.optional('.suppvarnames', supportSize) ?? fields.optional('.varnames', supportSize);
  const orderedNames = fields.optional('.orderedvarnames', count);
  const distinct = distinctNamer();
  const entries = ids.map((index, i) => {
    const word = supportNames?.at(i) ?? orderedNames?.at(levels[i]);
    const name = distinct(word ? unescaped(word) : `x${index}`);
    const variable: Variable = { index, name, domain: BOOLEAN, role: 'input', span: spanOf(word ?? declaration) };
    return { variable, level: levels[i], hasNodes: i < supportSize };
  });
  const topFirst = entries.toSorted((a, b) => a.level - b.level);
  return {
    variables: entries.map(({ variable }) => variable).sort((a, b) => a.index - b.index),
    order: topFirst.map(({ variable }) => variable.name),
    support: topFirst.filter(({ hasNodes }) => hasNodes).map(({ variable }) => variable),
  };
}

/** The numbers that `words` spell, then the rest of those below `count`. */
function permutation(words: readonly Piece[], count: number): number[] {
  const numbers = new Set<number>();
  for (const word of words) {
    const number = natural(word, 'the number of a variable');
    if (number >= count || numbers.has(number))
      throw unexpected(word, `a number below ${count} that is not yet in the list`);
    numbers.add(number);
  }
  for (let number = 0; number < count; number++) numbers.add(number);
  return [...numbers];
}

/** Undoes what the writer does to white space, control characters and the percent sign, and nothing else. */
function unescaped({ text }: Piece): string {
  return text.replace(
    /%(2[05]|[01][\dA-F]|7F|C2%([89][\dA-F]|A0)|E[1-3F]%[89AB][\dA-F]%[89AB][\dA-F])/g,
    decodeURIComponent,
  );
}

/** The words after each keyword of the header. */
class Fields {
  private readonly fields = new Map<string, { keyword: Piece; words: Piece[] }>();
  private readonly end: Piece;

  constructor(cursor: Cursor) {
    for (let words: Piece[] | undefined; ;) {
      const line = cursor.filledLine('`.nodes`');
      const [first, ...rest] = wordsOf(line);
      this.end = first;
      if (first.text === '.nodes') return;
      if (KEYWORD.test(first.text)) this.fields.set(first.text, { keyword: first, words: (words = rest) });
      else if (first.text.startsWith('#')) continue;
      else if (!words || first.text.startsWith('.'))
        throw unexpected(first, 'a field of a DDDMP header, such as `.ver`');
      else for (const word of [first, ...rest]) words.push(word);
    }
  }

  optional(name: string, length: number): Piece[] | undefined {
    const field = this.fields.get(name);
    if (!field || field.words.length === length) return field?.words;
    const message = `Expected ${counted(length, 'word')} after \`${name}\`, but found ${field.words.length}.`;
    throw new Malformed('malformed-file', message, field.keyword);
  }

  list(name: string, length: number): Piece[] {
    const words = this.optional(name, length) ?? (length === 0 ? [] : undefined);
    if (!words) throw unexpected(this.end, `\`${name}\``);
    return words;
  }

  number(name: string): number {
    return natural(this.list(name, 1)[0], 'a count');
  }
}
