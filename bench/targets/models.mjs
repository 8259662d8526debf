import { ensureRight, matches } from '../corpus.mjs';
import { Skip, isInstalled, measure, measureCofactor } from '../processes.mjs';
import { cpuOf, geometricMean, printTable, ratioOf, shown } from '../tables.mjs';

/** As in "NuSMV 2.83 s with its order file and -AG -mono, over 20 s on defaults". */
const BEST_RUN = /^NuSMV [\d.]+ s with ([^,]*)/;

/** Cofactor runs on its defaults, so its CPU time includes that of the rival on the second core. */
export function models({ corpus, cap = 30 }) {
  const cases = corpus.cases(['speed'], ({ peer = '' }) => BEST_RUN.test(peer));
  const nusmv = process.env.NUSMV;
  if (!nusmv || !isInstalled(nusmv)) throw new Skip('NuSMV is missing; set NUSMV to its binary');
  const runs = cases.map((entry) => {
    const ours = measureCofactor(entry.call, cap);
    const theirs = measure(nusmv, [...optionsFor(entry), entry.path], 2 * cap);
    if (ours.finished) ensureRight(...comparable(entry, ours.report));
    if (theirs.finished && !didAllTheWork(entry, theirs.stdout))
      throw new Error(`NuSMV did not answer all of ${entry.name}`);
    return { entry, ours, theirs, ratio: ratioOf(ours, theirs, 'cpu') };
  });
  printTable(
    'Models, whole process',
    ['Model', 'Wall s', 'CPU s', 'NuSMV CPU s', 'Ratio', 'NuSMV with'],
    runs.map(({ entry, ours, theirs, ratio }) => [
      entry.name,
      shown(ours.wall),
      cpuOf(ours),
      cpuOf(theirs),
      shown(ratio),
      BEST_RUN.exec(entry.peer)[1],
    ]),
  );
  // The target is over the models that NuSMV finishes.
  const compared = runs.filter(({ theirs }) => theirs.finished);
  const ratio = geometricMean(compared.map((run) => run.ratio));
  return [
    { work: `Models (${compared.length}), CPU time, geometric mean`, peer: 'NuSMV, best options', ratio, atMost: 0.5 },
  ];
}

/** Under -coi NuSMV answers in an order of its own, which the record of such a run follows: only the tally can be compared. */
function comparable(entry, report) {
  const sorted = (of) => ({ ...of, results: of.results.toSorted((a, b) => a.verdict.localeCompare(b.verdict)) });
  return optionsFor(entry).includes('-coi') ? [sorted(entry), sorted(report)] : [entry, report];
}

/** Where we count the states and look for deadlocks, so does NuSMV. Both print their counterexamples. */
function optionsFor({ peer, path, args }) {
  const best = BEST_RUN.exec(peer)[1];
  return [
    ...(best.match(/-\w+/g) ?? []),
    ...(best.includes('its order file') ? ['-i', path.replace(/\.smv$/, '.ord')] : []),
    ...(args.includes('--states') ? ['-r', '-ctt'] : []),
  ];
}

function didAllTheWork({ results, expect }, output) {
  const answers = output.match(/^-- (specification|invariant|the result of) /gm) ?? [];
  if (answers.length !== results.length) return false;
  if (!expect?.reachable) return true;
  const reachable = /^reachable states: (\S+)/m.exec(output)?.[1];
  return matches(reachable, { about: Number(expect.reachable.about ?? expect.reachable) }) && /deadlock/.test(output);
}
