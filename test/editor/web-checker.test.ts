import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { browser } from './window.js';

const times = (count, part, separator = '') => Array.from({ length: count }, (_, i) => part(i)).join(separator);
const model = (text) => `MODULE main VAR p : boolean; ${text}`;

/** Each has one question that holds and one that fails, at any size. */
const DEEP = {
  'brackets.bdd': (n) => `let f = ${'(a & '.repeat(n)}b${')'.repeat(n)}\ncheck f == a & b\ncheck valid f`,
  'negations.bdd': (n) => `let f = ${'!!'.repeat(n)}a\ncheck f == a\ncheck valid f`,
  'chain.bdd': (n) => `let f = ${times(n, () => 'a', ' & ')}\ncheck f == a\ncheck valid f`,
  'variables.bdd': (n) => {
    const parity = times(n, (i) => `x${i}`, ' xor ');
    return `let f = ${parity}\nlet g = ${times(n, (i) => `x${i}`, ' & ')}\ncheck valid g -> !f\ncheck valid f | g`;
  },
  'brackets.ctl': (n) => model(`DEFINE f := ${'(p & '.repeat(n)}p${')'.repeat(n)}; SPEC f -> p SPEC f`),
  'operators.ctl': (n) => model(`SPEC ${'EX '.repeat(n)}p SPEC ${'AX '.repeat(n)}p`),
  'defines.ctl': (n) => model(`DEFINE d0 := p; ${times(n, (i) => `d${i + 1} := !d${i};`)} SPEC d${n} = p SPEC d${n}`),
  'modules.ctl': (n) =>
    model(`m : m0; SPEC EX p SPEC p ${times(n, (i) => `MODULE m${i} VAR m : m${i + 1};\n`)} MODULE m${n}`),
};

/** The web bundle of the checker in one worker. Gives the verdicts of a check, and the codes of its errors. */
async function startChecker() {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const script = readFileSync('dist/web/analysis.js', 'utf8');
  const worker = await page.evaluateHandle((text) => new Worker(URL.createObjectURL(new Blob([text]))), script);
  const run = (checker, source) =>
    new Promise((resolve, reject) => {
      const found = [];
      checker.onerror = ({ message }) => reject(new Error(message));
      checker.onmessage = ({ data: { kind, result, problems = [], interruption } }) => {
        if (result) found.push(result.verdict === 'undecided' ? result.summary : result.verdict);
        found.push(...problems.filter(({ severity }) => severity === 'error').map(({ code }) => code));
        if (interruption) found.push(`undecided: out of ${interruption.cause}${interruption.detail ?? ''}`);
        if (kind === 'reply' || kind === 'interrupted') resolve(found);
      };
      checker.postMessage({ operation: 'check', request: { source } });
    });
  return (path, text) => worker.evaluate(run, { path, text, language: path.slice(-3) });
}

const RIGHT = ['holds', 'fails'];

test('in a browser, 50 levels are checked, and any more get the right answer or a refusal', async () => {
  const check = await startChecker();
  for (const [path, write] of Object.entries(DEEP)) {
    for (const size of [990, 4000]) {
      const found = await check(path, write(size));
      const isSound = (answer, i) => [RIGHT[i], 'nesting-too-deep', 'undecided: out of stack'].includes(answer);
      expect(found.length > 0 && found.every(isSound), `${path} at ${size}: ${found}`).toBe(true);
    }
    // Last, to show that an overflow leaves the worker sound.
    expect(await check(path, write(50)), path).toEqual(RIGHT);
  }
  expect(await check('chain.bdd', DEEP['chain.bdd'](50_000))).toEqual(RIGHT);
});
