import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { COMMAND, ROOT } from '../cli/command.js';
import { CALLS } from '../install/calls.js';

/** The npm scripts that it calls. */
const CI = readFileSync(join(ROOT, '.ci/run'), 'utf8').match(/npm (test|run [\w:]+)/g);

const OURS = /^(?:npx cofactor|cofactor|node dist\/cofactor\.cjs)(?: (.*))?$/;
/** `FILE...`, `MODEL.smv`, `…` */
const PLACEHOLDER = /(^| )([A-Z]+\b|…)/;

/** The step of CI that runs a command which needs a checkout or an editor. */
function suiteOf(command: string) {
  if (Object.values(CALLS).includes(command)) return 'npm run test:install';
  if (['npm run package', 'code --install-extension cofactor.vsix'].includes(command)) return 'npm run test:editor';
  return command === 'npm run build' || command.startsWith('npx vitest run ') ? 'npm test' : command;
}

/** A line as a shell would read it: the variables that it sets, and the command. */
export function readLine(line: string) {
  const [, settings, command] = /^((?:\w+=\S* +)*)(.*?)(?: +#.*)?$/.exec(line.trim());
  const variables = Object.fromEntries([...settings.matchAll(/(\w+)=(\S*)/g)].map((match) => match.slice(1)));
  return { variables, command };
}

export const wordsOf = (command: string) =>
  (command.match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''));

/** Runs a call of `cofactor` in `cwd`. */
export function run(line: string, cwd: string) {
  const { variables, command } = readLine(line);
  expect(command, 'Only `cofactor` can be run here').toMatch(OURS);
  const env = { ...process.env, FORCE_COLOR: '', ...variables };
  const words = wordsOf(OURS.exec(command)[1] ?? '');
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, ...words], { cwd, env, encoding: 'utf8' });
  return { status, output: (stdout + stderr).replaceAll('\r\n', '\n') };
}

/** A command whose output is not shown. Ours must come to a verdict, and any other must be part of CI. */
export function expectToWork(line: string, cwd: string) {
  const { command } = readLine(line);
  if (OURS.test(command)) {
    const { status, output } = run(line, cwd);
    expect(status, output).toBeOneOf([0, 1]);
  } else if (/^(npm run bench\b|node bench\/)/.test(command)) {
    expectBenchmark(wordsOf(command));
  } else if (command !== '.ci/run') {
    expect(CI.includes(suiteOf(command)), `Nothing runs \`${command}\``).toBe(true);
  }
}

/** Benchmarks take many minutes and need other tools, so only their names and flags are checked. */
function expectBenchmark([program, script, ...words]: string[]) {
  if (program === 'node') return expect(existsSync(join(ROOT, script)), `There is no ${script}`).toBe(true);
  const usage = spawnSync(process.execPath, [join(ROOT, 'bench', 'main.mjs'), '--help'], { encoding: 'utf8' }).stderr;
  const known = usage.slice(usage.indexOf('Usage')).split(/[\s,.[\]]+/);
  const isValue = (i) => /^--\w/.test(words[i - 1] ?? '');
  expect(words.filter((word, i) => !isValue(i) && !known.includes(word))).toEqual([]);
}

/** Each `$ ` line is run, and must print the lines below it. A line `…` stands for any lines. */
export function expectSession(text: string, cwd: string) {
  expect(text, 'A session starts with a command').toMatch(/^\$ /);
  for (const exchange of text.split(/^\$ /m).slice(1)) {
    const [line, ...shown] = exchange.trimEnd().split('\n');
    const printed = withForwardSlashes(run(line, cwd).output.trimEnd());
    const pattern = shown.map((row) => (row.trim() === '…' ? '(?:.*\n)*' : `${row.replace(/[^\w\s]/g, '\\$&')}\n`));
    if (!new RegExp(`^${pattern.join('')}$`).test(printed && `${printed}\n`))
      expect(printed, line).toBe(shown.join('\n'));
  }
}

const withForwardSlashes = (text: string) => (process.platform === 'win32' ? text.replaceAll('\\', '/') : text);

export const isCommand = (code: string) =>
  /^(\w+=\S+ )*(cofactor|npm|npx|code(?= )|node (dist|bench)\/\S+)( |$)/.test(code);

const helps = new Map<string, string>();

/** A command in a sentence. One that names files is run, and of any other of ours the verb and the flags must exist. */
export function expectMentionToWork(line: string, cwd: string) {
  const { command } = readLine(line);
  if (!OURS.test(command)) return command.includes(' ') ? expectToWork(line, cwd) : undefined;
  const call = OURS.exec(command)[1] ?? '';
  if (/\w\.[a-z]/.test(call) && !PLACEHOLDER.test(call)) return expectToWork(line, cwd);
  const [verb = ''] = /^[a-z]+/.exec(call) ?? [];
  if (!helps.has(verb)) helps.set(verb, run(`cofactor ${verb} --help`, cwd).output);
  const help = helps.get(verb);
  expect(help).toContain(verb ? `Usage: cofactor ${verb}` : 'Usage:');
  for (const flag of call.match(/--(?!help)[\w-]+/g) ?? []) expect(help.split(/\s+/)).toContain(flag);
}
