import { ensureRight } from '../corpus.mjs';
import { Skip, isInstalled, measure, measureStage } from '../processes.mjs';
import { geometricMean, printTable, shown, sum } from '../tables.mjs';

/** Without these limits lifted, ABC gives up after 1,000 steps or 50,000 nodes. */
const REACH = 'reach -y -F 100000000 -B 100000000';
/** ABC's clock shows hundredths, so a run shorter than `SHORT` seconds is timed over several repeats. */
const SHORT = 0.1;
const REPEATS = 10;

/** Neither side's time includes starting up or reading the file. The ratio is of our first run, before the JIT has warmed up. */
export function reach({ corpus, cap = 30 }) {
  const isReachability = ({ args }) => args[0] === 'check' && /iscas89|lgsynth/.test(args[1]);
  const cases = corpus.cases(['circuits', 'speed'], isReachability);
  const abc = (process.env.ABC ? [process.env.ABC] : ['berkeley-abc', 'abc']).find(isInstalled);
  if (!abc) throw new Skip('ABC is missing; install berkeley-abc, or set ABC to its binary');
  const runs = cases.map((entry) => {
    const ours = measureStage('reach', entry.path, cap);
    if (ours) ensureRight(entry, ours);
    const once = abcSeconds(abc, entry.path, 1, cap);
    const theirs = once < SHORT ? abcSeconds(abc, entry.path, REPEATS, cap) : once;
    return { name: entry.name, ours: ours?.seconds ?? NaN, warm: ours?.warmSeconds, theirs };
  });
  printTable(
    'Reachable states, analysis time',
    ['Circuit', 'ms', 'ms, second run', 'ABC ms', 'Ratio'],
    runs.map(({ name, ours, warm, theirs }) => [
      name,
      ...[ours, warm, theirs].map((seconds) => shown(1000 * seconds, 0)),
      shown(ours / theirs),
    ]),
  );
  const total = sum(runs.map(({ ours }) => ours)) / sum(runs.map(({ theirs }) => theirs));
  const mean = geometricMean(runs.map(({ ours, theirs }) => ours / theirs));
  const peer = "ABC's reach -y";
  return [
    { work: `Circuits (${runs.length}), analysis time, total`, peer, ratio: total, atMost: 1 },
    { work: `Circuits (${runs.length}), analysis time, geometric mean`, peer, ratio: mean, atMost: 1 },
  ];
}

function abcSeconds(abc, path, repeats, cap) {
  // A .bench flip-flop starts at 0.
  const load = `read "${path}"; ${path.endsWith('.bench') ? 'init -z; ' : ''}strash;`;
  // ABC will not solve one circuit twice, so each repeat loads it again, and the loading is timed alone too.
  const script = `time; ${`${load} ${REACH}; `.repeat(repeats)}time; ${`${load} `.repeat(repeats)}time`;
  const { stdout, finished } = measure(abc, ['-c', script], cap);
  if (!finished) return NaN;
  if (stdout.match(/proved unreachable/g)?.length !== repeats)
    throw new Error(`ABC did not reach a fixpoint on ${path}`);
  const [, withLoading, loading] = Array.from(stdout.matchAll(/elapse: *([\d.]+)/g), (match) => Number(match[1]));
  return (withLoading - loading) / repeats;
}
