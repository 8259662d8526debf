// The real worker around a language of stage directions, so that every way of going wrong can be had at will.
// Each word of a source is a question that does what it says. `faults:WORD`, `search:WORD` and `parse:WORD` do it then.
import { serveParentThread } from '../../server/src/analysis/node-thread.js';
import { serveJobs } from '../../server/src/analysis/worker/serve.js';
import { OutOfMemory } from '../../server/src/bdd/errors.js';

const tallies = { compiled: 0, opened: 0, inherited: 0 };
const depth = (levels) => (levels === 0 ? 0 : 1 + depth(levels - 1));

const DIRECTIONS = {
  holds: () => undefined,
  deep: () => depth(1_000_000),
  exit: () => process.exit(7),
  spin() {
    for (;;);
  },
  lag: (strategy) => strategy?.startOrder === 'reversed' || DIRECTIONS.spin(),
  hoard() {
    for (const hoard = []; ;) hoard.push({ size: hoard.length });
  },
  overflow() {
    throw new OutOfMemory(64, 4_000_000);
  },
  throw() {
    throw new TypeError('a slip');
  },
};

async function compile({ text }) {
  tallies.compiled++;
  const words = text.split(' ');
  const directionFor = (stage) => words.find((word) => word.startsWith(`${stage}:`))?.split(':')[1];
  DIRECTIONS[directionFor('parse')]?.();
  const questions = words
    .filter((word) => word in DIRECTIONS)
    .map((word, index) => ({ kind: 'ctl', text: word, span: { start: index, end: index + 1 } }));

  function open({ onProgress, strategy }, previous) {
    tallies.opened++;
    if (previous) tallies.inherited++;
    const follow = (direction, activity) => {
      onProgress({ activity, iteration: 12, nodes: 40_112 });
      DIRECTIONS[direction]?.(strategy);
    };
    const span = { start: 40, end: 44 };
    return {
      faults() {
        follow(directionFor('faults'), 'encoding');
        return directionFor('faults') === 'error' ? [{ severity: 'error', code: 'fault', message: '', span }] : [];
      },
      answer(index) {
        follow(questions[index].text, 'answering');
        return { verdict: 'holds', summary: 'holds', explanation: '' };
      },
      fixes: () => [{ title: 'Record it', edits: [] }],
      inspect: (offset) => (follow(words[offset], 'inspecting'), { ...tallies }),
      order: () => ['b', 'a'],
      exploration: {
        span,
        findings: () => (follow(directionFor('search'), 'searching'), []),
        stateSpace: () => (follow(directionFor('search'), 'searching'), { reachable: '6', deadlock: false }),
      },
    };
  }
  return { problems: [], program: { questions, variables: [], open } };
}

serveParentThread((post) => serveJobs(compile, post));
