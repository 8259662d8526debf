import { join } from 'node:path';
import type { Verb } from './verbs/verb.js';

type Row = readonly [term: string, meaning: string];

const EXIT_CODES: readonly Row[] = [
  ['2', 'The call is wrong, or an input cannot be checked'],
  ['1', 'Something fails, or holds vacuously'],
  ['3', 'Something is undecided or unsupported'],
  ['0', 'Everything holds'],
];

export function generalHelp(verbs: readonly Verb[]): string[] {
  return [
    'Cofactor answers questions about propositional formulas and finite-state models.',
    ...section('Usage', [
      ...verbs.map((verb): Row => [usageOf(verb), verb.summary]),
      ['cofactor VERB --help', 'List the flags of a verb'],
      ['cofactor --version', 'Print the version'],
    ]),
    ...examples(verbs.map((verb) => verb.examples[0])),
    ...section('Exit code, the first that applies', EXIT_CODES),
  ];
}

export function verbHelp(verb: Verb): string[] {
  const flags = verb.flags.map(({ name, value = '', help }): Row => [`--${name} ${value}`, help]);
  return [`Usage: ${usageOf(verb)}`, `${verb.summary}.`, ...section('Flags', flags), ...examples(verb.examples)];
}

function usageOf({ name, operands }: Verb): string {
  return `cofactor ${name} ${operands}`.trimEnd();
}

function examples(calls: Verb['examples']): string[] {
  const rows = calls.map(([call, purpose]): Row => [`cofactor ${call}`, purpose]);
  return [...section('Examples', rows), `  They run as they are in a copy of ${join(__dirname, '..', 'examples')}`];
}

function section(title: string, rows: readonly Row[]): string[] {
  const width = Math.max(...rows.map(([term]) => term.length));
  return ['', `${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)];
}
