import { describe, expect, it } from 'vitest';
import { Analyzer } from '../../server/src/analysis/analyzer.js';
import { compile } from '../../server/src/analysis/programs/languages.js';
import { serveJobs } from '../../server/src/analysis/worker/serve.js';

/** The real languages and checkers, in this thread. Messages are copied as they would be between threads. */
function inThisThread() {
  const activities = new Set();
  const analyzer = new Analyzer(({ onMessage }) => ({
    send: serveJobs(compile, (message) => onMessage(structuredClone(message))),
    stop: () => undefined,
  }));
  const source = (language, text) => ({ path: `a.${language}`, language, text });
  return {
    activities,
    validate: (language, text) => analyzer.validate({ source: source(language, text) }),
    check: (language, text) =>
      analyzer.check(
        { source: source(language, text), withFixes: true },
        { onProgress: ({ activity }) => activities.add(activity) },
      ),
    /** At the start of the last `word`. */
    inspect: (language, text, word, maxNodes?) =>
      analyzer.inspect({ source: source(language, text), offset: text.lastIndexOf(word), maxNodes }) as Promise<never>,
  };
}

const applied = (text, { edits: [{ span, text: insert }] }) =>
  text.slice(0, span.start) + insert + text.slice(span.end);
const outcomes = (report) => report.results.map(({ verdict, value }) => verdict ?? value);

describe('formulas', () => {
  const TEXT = 'let odd = a xor b xor c\ncheck odd == a | b\n';

  it('are validated into plain questions', async () => {
    const { questions } = await inThisThread().validate('bdd', TEXT);
    expect(questions).toEqual([{ kind: 'equivalence', text: 'odd == a | b', span: { start: 24, end: 42 } }]);
  });

  it('get a fix that records the counterexample, and its lines get none', async () => {
    const { check } = inThisThread();
    const { results } = await check('bdd', applied(TEXT, (await check('bdd', TEXT)).results[0].fixes[0]));
    expect([results[1].value, results[2].value].sort()).toEqual(['false', 'true']);
    expect(results[1].fixes).toBeUndefined();
  });

  it('are described, and drawn within a budget when asked', async () => {
    const { inspect } = inThisThread();
    const facts = [
      { text: expect.stringMatching(/4 of the 8.*5 inner nodes/) },
      { text: expect.stringMatching(/by family: ZDD 4, OFDD 3/) },
    ];
    expect(await inspect('bdd', TEXT, 'odd')).toMatchObject({ text: 'odd', facts, diagram: undefined });
    const { diagram } = await inspect('bdd', TEXT, 'odd', 3);
    expect([diagram.nodeCount, diagram.nodes.length]).toEqual([5, 3]);
  });

  it("show both sides on a check's keyword", async () => {
    const { diagram } = await inThisThread().inspect('bdd', TEXT, 'check', 50);
    expect(diagram.roots.map(({ name }) => name)).toEqual(['odd', 'a | b']);
  });
});

describe('models', () => {
  const model = (top, rest = '') => `MODULE dial(top)
VAR n : 0..3;
ASSIGN init(n) := 0; next(n) := n < top ? n + 1 : n;
MODULE main
VAR short : dial(1); long : dial(${top});
${rest}`;
  const FAILING = model(3, 'INVARSPEC long.n < 3\n');

  it('get a TRACE that replays, and then a fix that forbids it once the model is mended', async () => {
    const { check } = inThisThread();
    const recorded = applied(FAILING, (await check('ctl', FAILING)).results[0].fixes[0]);
    expect(outcomes(await check('ctl', recorded))).toEqual(['fails', 'holds']);

    const mended = recorded.replace('dial(3)', 'dial(2)');
    const report = await check('ctl', mended);
    expect(outcomes(report)).toEqual(['holds', 'fails']);
    expect(outcomes(await check('ctl', applied(mended, report.results[1].fixes[0])))).toEqual(['holds', 'holds']);
  });

  it('get only comments in a .smv file', async () => {
    const [{ edits }] = (await inThisThread().check('smv', FAILING)).results[0].fixes;
    expect(edits[0].text.trim()).toMatch(/^(--.*\n?)+$/);
  });

  it('are not explored again when only a property has changed', async () => {
    const { check, activities } = inThisThread();
    const explores = async (text, verdict) => {
      activities.clear();
      expect(outcomes(await check('ctl', text))).toEqual([verdict]);
      return activities.has('exploring the reachable states');
    };
    expect(await explores(model(3, 'SPEC AF long.n = 3'), 'holds')).toBe(true);
    expect(await explores(model(3, 'SPEC AF short.n = 3'), 'fails')).toBe(false);
    expect(await explores(model(2, 'SPEC AF long.n = 3'), 'fails')).toBe(true);
  });

  it('have a fact for each instance', async () => {
    const { inspect } = inThisThread();
    expect((await inspect('ctl', FAILING, '< top')).facts).toEqual([
      { instance: 'short', text: expect.stringContaining('It holds in 1 of 4 reachable states.') },
      { instance: 'long', text: expect.stringContaining('It holds in 3 of 4 reachable states.') },
    ]);
    expect((await inspect('ctl', FAILING, 'n + 1')).facts[0].text).toBe(
      'It takes 2 values in reachable states: `0`, `1`.',
    );
  });

  it('name the states of a KRIPKE, also on the keyword of a property', async () => {
    const text = 'KRIPKE\n a {p} -> b;\n b {} -> c;\n c {p} -> c;\nSPEC AX p';
    const { facts, diagram } = await inThisThread().inspect('ctl', text, 'SPEC', 50);
    expect(facts[0].text).toContain('The states that satisfy it: b, c.');
    expect(diagram.roots[0].name).toBe('AX p');
  });

  it('give no count for what is not about one state', async () => {
    const { inspect } = inThisThread();
    const text = model(3, 'TRANS next(long.n) >= 0\nLTLSPEC F long.n = 3');
    const inspection = await inspect('ctl', text, 'F long', 50);
    expect([inspection.facts[0].text, inspection.diagram]).toEqual([expect.stringContaining('whole path'), undefined]);
    expect((await inspect('ctl', text, 'next(long')).facts[0].text).toContain('depends on the next state');
  });

  it('say nothing about a model that cannot be checked', async () => {
    expect(await inThisThread().inspect('ctl', model(4), '< top')).toBeUndefined();
  });
});
