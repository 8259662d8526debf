import type { Random } from '../../support/random.js';

/** Bytes are held as characters below 256, so that binary files go the same way as text. */
type Mutation = (text: string, random: Random, donor: string) => string;

const TOKEN = /\s+|[\w\x80-\xff]+|<->|->|:=|\.\.|[^]/g;
const NUMBERS = ['0', '1', '2', '7', '-1', '00', '0.5', '255', '65536', '2147483648', '9007199254740993', '1e9'];
const ODD_NAMES = ['__proto__', 'constructor', 'toString', 'self', 'main', '""', '"a b"', 'x-', 'x[0]', 'e\xcc\x81'];
const ODD_BYTES = [
  '\0',
  '\r',
  '\x1a',
  '\x1b',
  '\x80',
  '\xff',
  '\xef\xbb\xbf',
  '\xe2\x80\xa8',
  '\xf0\x9f\x98\x80',
  '\\\n',
];

const tokensOf = (text: string) => text.match(TOKEN) ?? [''];
const linesOf = (text: string) => text.split(/(?<=\n)/);
const kindOf = (token: string) => [/^\s/, /^\d/, /^[A-Z]/, /^\w/, /^[()[\]{};,]/].findIndex((kind) => kind.test(token));

/** Puts what `change` makes of a short run of pieces in its place. */
function onRun(
  split: (text: string) => string[],
  change: (run: string[], random: Random, other: string[]) => string[],
): Mutation {
  return (text, random, donor) => {
    const [pieces, spares] = [split(text), split(donor)];
    const [at, from] = [random.below(pieces.length), random.below(spares.length)];
    const length = random.pick([1, 1, 2, 3, 8]);
    const changed = change(pieces.slice(at, at + length), random, spares.slice(from, from + length));
    return pieces.toSpliced(at, length, ...changed).join('');
  };
}

/** Changes one token that `applies` accepts. Most of these keep the syntax, and so reach the later phases. */
function onToken(applies: RegExp, change: (token: string, random: Random, spares: string[]) => string): Mutation {
  return (text, random, donor) => {
    const tokens = tokensOf(text);
    const places = [...tokens.keys()].filter((at) => applies.test(tokens[at]));
    if (places.length === 0) return text;
    const at = random.pick(places);
    return tokens.with(at, change(tokens[at], random, random.chance(0.6) ? tokens : tokensOf(donor))).join('');
  };
}

const alike = onToken(/\S/, (token, random, spares) =>
  random.pick([token, ...spares.filter((spare) => kindOf(spare) === kindOf(token))]),
);

const MUTATIONS: Mutation[] = [
  ...[tokensOf, linesOf].flatMap((split) => [
    onRun(split, () => []),
    onRun(split, (run) => [...run, ...run]),
    onRun(split, (run, random) => random.shuffled(run)),
    onRun(split, (run, _, other) => [...run, ...other]),
    onRun(split, (_run, _, other) => other),
  ]),
  ...Array<Mutation>(8).fill(alike),
  onToken(/^\d+$/, (_, random) => random.pick(NUMBERS)),
  onToken(/^\d+$/, (token, random) => String(Number(token) + random.pick([-2, -1, 1, 2]))),
  onToken(/^\w/, (_, random) => random.pick(ODD_NAMES)),
  onToken(/[^]/, (token, random) => token + random.pick(ODD_BYTES)),
  onRun(Array.from, (run, random) => run.map(() => String.fromCharCode(random.below(256)))),
  (text, random) => text.slice(0, random.below(text.length + 1)),
  (text, random) => {
    const name = random.pick(text.match(/\b[a-z]\w*/g) ?? ['x']);
    return text.replace(new RegExp(`\\b${name}\\b`, 'g'), random.pick(ODD_NAMES));
  },
];

/** `original` after a few changes, some of which take pieces from `donor`. */
export function mutated(original: Buffer, donor: Buffer, random: Random): Buffer {
  let text = original.toString('latin1');
  for (let left = random.pick([1, 1, 1, 2, 2, 4]); left > 0; left--) {
    text = random.pick(MUTATIONS)(text, random, donor.toString('latin1')) || ' ';
  }
  return Buffer.from(text, 'latin1');
}
