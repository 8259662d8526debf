import { parseArgs } from 'node:util';

/** The call is wrong. The message is whole sentences. */
export class UsageError extends Error {}

export interface Flag {
  readonly name: string;
  /** What stands for its value in the help, if it takes one. */
  readonly value?: string;
  readonly help: string;
}

/** The words after the verb. Reading them never fails, so that even a wrong call can be answered for each input. */
export class Call {
  inputs: string[] = [];
  /** The first thing that is wrong with it. */
  readonly mistake?: string;
  private readonly given = new Map<string, string | undefined>();

  constructor(words: readonly string[], flags: readonly Flag[]) {
    const options = Object.fromEntries(
      flags.map(({ name, value }) => [name, { type: value ? 'string' : 'boolean' }] as const),
    );
    // Left to itself, the parser would take the flag after `--timeout` for its value.
    const args = words.map((word, index) => {
      const takesValue = flags.some(({ name, value }) => value && word === `--${name}`);
      return takesValue && words.at(index + 1)?.startsWith('--') ? `${word}=` : word;
    });
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.inputs.push(token.value);
      if (token.kind !== 'option') continue;
      this.mistake ??= mistakeIn(token.rawName, token.value, flags);
      this.given.set(token.name, token.value);
    }
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  text(name: string): string | undefined {
    return this.given.get(name);
  }

  positiveNumber(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
    throw new UsageError(`\`--${name}\` takes a number above 0, not \`${text}\`.`);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name);
    const choice = choices.find((candidate) => candidate === text?.toLowerCase());
    if (text === undefined || choice) return choice;
    throw new UsageError(`\`--${name}\` takes one of ${choices.join(', ')}, not \`${text}\`.`);
  }
}

function mistakeIn(spelling: string, value: string | undefined, flags: readonly Flag[]): string | undefined {
  const flag = flags.find(({ name }) => spelling === `--${name}`);
  if (!flag) return `There is no flag \`${spelling}\`.`;
  if (flag.value && !value) return `\`${spelling}\` needs a value: \`${spelling} ${flag.value}\`.`;
  if (!flag.value && value !== undefined) return `\`${spelling}\` takes no value.`;
  return undefined;
}
