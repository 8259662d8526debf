// A worker's first request loads and compiles its code. These spare the user that wait.
import type { Analyzer } from '../../analysis/analyzer.js';
import type { Source } from '../../analysis/requests.js';

export type Rehearsal = (analyzer: Analyzer) => Promise<unknown>;

const SAMPLES: readonly Source[] = [
  { path: 'rehearsal.bdd', language: 'bdd', text: 'var a, b\nlet f = !a & (b | a)\ncheck sat f & b' },
  {
    path: 'rehearsal.ctl',
    language: 'ctl',
    text: `MODULE cell VAR at : {p, q}; ASSIGN init(at) := p; next(at) := case at = p : {p, q}; TRUE : p; esac;
      MODULE main VAR c : cell; SPEC AG (EF c.at = p & c.at != q)`,
  },
];

const onSamples =
  (ask: (analyzer: Analyzer, source: Source, offset: number) => Promise<unknown>): Rehearsal =>
  (analyzer) =>
    Promise.all(SAMPLES.map((source) => ask(analyzer, source, source.text.lastIndexOf('&'))));

export const rehearseHover = onSamples((analyzer, source, offset) => analyzer.inspect({ source, offset }));

export const rehearseCompletion = onSamples((analyzer, source, offset) =>
  analyzer.assist({ source, task: 'complete', params: { offset: offset + '& '.length } }),
);
