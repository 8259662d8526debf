import type { Effort } from '../../checker/effort.js';
import { readRun } from '../../checker/models/read-run.js';
import { conditionOf } from '../../checker/triviality/fusing.js';
import { occurrencesWithin, rootOccurrence, type Occurrence } from '../../checker/triviality/occurrences.js';
import { compileModel, type Elaboration } from '../../language/ctl/compile.js';
import { FairnessWriter, type FairnessLine } from '../../language/ctl/repairs/fairness.js';
import { signalsOf, type Signal } from '../../language/ctl/repairs/signals.js';
import type { ExpressionBuilder } from '../../logic/builder.js';
import { addIfNew } from '../../logic/collections.js';
import { coneOf } from '../../logic/cone.js';
import { Evaluator } from '../../logic/evaluator.js';
import type { Expression } from '../../logic/expression.js';
import { conditionsOfProperty, type Model, type Property } from '../../logic/model.js';
import { environmentAt } from '../../logic/replay.js';
import { postOrder } from '../../logic/traversal.js';
import type { Value } from '../../logic/types.js';
import type { Fix, Span } from '../../protocol/problem.js';
import { OPEN_VALUE, type Answer } from '../../protocol/result.js';
import type { Source } from '../requests.js';
import { applied } from './edits.js';
import { FairnessTrials } from './fairness-trials.js';
import { stepsToCompile } from './search.js';

/** The most natural first. The last is to assume a part of the property itself. */
const RANKS = ['running', 'choice', 'leaving', 'arriving', 'restating'] as const;
/** Of these kinds, a fix may need several lines. */
const CUMULATIVE: readonly Rank[] = ['running', 'choice', 'leaving'];
const MOST_LINES = { tried: 16, offered: 6 };

type Rank = (typeof RANKS)[number];
type Lines = readonly FairnessLine[];

/** The fairness constraints that make the property at `span` hold, in all its instances. */
export function* fairnessFixes(
  source: Source,
  model: Model,
  elaboration: Elaboration,
  span: Span,
  effort: Effort,
): Generator<Fix> {
  const copies = model.properties.filter((one) => one.span.start === span.start && ['ctl', 'ltl'].includes(one.kind));
  if (copies.length === 0) return;
  const trials = new FairnessTrials(model, effort);
  const targets = copies.filter((copy) => trials.answerTo(copy).verdict === 'fails');
  if (targets.length === 0) return;
  const signals = signalsOf(elaboration, model.system);
  const writer = new FairnessWriter(elaboration, signals);
  const search = new FairnessSearch(model, targets, trials, writer, relevantAmong(signals, model, targets));
  const tried = new Set<string>();
  let isMended = false;
  for (const rank of RANKS) {
    for (const lines of search.remedies(rank)) {
      const fix = writer.fixOf(lines);
      if (lines.length > MOST_LINES.offered || !addIfNew(tried, fix.title)) continue;
      effort.spend(stepsToCompile(source, source.text));
      const { program } = compileModel(applied(source.text, fix), source);
      if (!program || !trials.confirms(program, targets)) continue;
      isMended = true;
      yield fix;
    }
    if (isMended) return;
  }
}

/** Rules out one lasso after another, each with a line that its loop breaks. */
class FairnessSearch {
  /** Lines of the ranks so far that were not enough, and the failure that they leave. */
  private base: Lines = [];
  private failure: Answer;
  private readonly restatements: ReadonlySet<Expression>;

  constructor(
    private readonly model: Model,
    private readonly targets: readonly Property[],
    private readonly trials: FairnessTrials,
    private readonly writer: FairnessWriter,
    private readonly signals: readonly Signal[],
  ) {
    const roots = targets.flatMap((target) => target.dissect?.()?.root ?? []);
    this.restatements = new Set(roots.flatMap((root) => aimsOf(model.builder, rootOccurrence(root))));
    this.failure = trials.answerTo(targets[0]);
  }

  /** Those that take one line of `rank`, or else one that takes several. None has a line that it could do without. */
  *remedies(rank: Rank): Generator<Lines> {
    let isFound = false;
    for (const line of this.candidates([rank])) {
      if (this.attempt([...this.base, line]) !== 'holds') continue;
      isFound = true;
      yield this.pruned([...this.base, line]);
    }
    if (isFound || !CUMULATIVE.includes(rank)) return;
    for (let candidates = this.candidates(RANKS.slice(0, RANKS.indexOf(rank) + 1)); ;) {
      const line = candidates.shift();
      if (!line || this.base.length >= MOST_LINES.tried) return;
      const outcome = this.attempt([...this.base, line]);
      if (outcome === 'holds') {
        yield this.pruned([...this.base, line]);
        return;
      }
      if (outcome === 'too strong') continue;
      [this.base, this.failure] = [[...this.base, line], outcome];
      candidates = this.candidates(RANKS.slice(0, RANKS.indexOf(rank) + 1));
    }
  }

  /** The lines that rule out the present lasso, in the order of `ranks`. */
  private candidates(ranks: readonly Rank[]): FairnessLine[] {
    const { trace } = this.failure;
    if (trace?.loop === undefined || trace.states[0].includes(OPEN_VALUE)) return [];
    const run = readRun(this.model.system.variables, trace);
    const evaluator = new Evaluator(this.signals.map(({ expression }) => expression));
    const loop = run.states
      .map((_, i) => i)
      .slice(trace.loop)
      .map((i) => evaluator.evaluate(environmentAt(run, i)));
    const lines = this.signals.flatMap((signal, i) =>
      this.writer.linesAgainst(signal, new Set(loop.map((values) => values[i] as Value))),
    );
    return ranks.flatMap((rank) => lines.filter((line) => this.rankOf(line) === rank));
  }

  private rankOf({ kind, conditions }: FairnessLine): Rank {
    return kind !== 'running' && conditions.some((condition) => this.restatements.has(condition)) ? 'restating' : kind;
  }

  private pruned(lines: Lines): Lines {
    return lines.slice(0, -1).reduceRight((needed, line) => {
      const others = needed.filter((other) => other !== line);
      return this.attempt(others) === 'holds' ? others : needed;
    }, lines);
  }

  private attempt(lines: Lines): ReturnType<FairnessTrials['attempt']> {
    return this.trials.attempt(
      lines.flatMap(({ conditions }) => conditions),
      this.targets,
    );
  }
}

/** Each condition of a formula, with the value that helps it to hold. */
function aimsOf(builder: ExpressionBuilder, occurrence: Occurrence): Expression[] {
  const { formula, helpful } = occurrence;
  const condition = conditionOf(builder, formula);
  const own = condition ? [helpful ? condition : builder.not(condition)] : [];
  return [...own, ...occurrencesWithin(occurrence).flatMap((operand) => aimsOf(builder, operand))];
}

/** Those in the cone of influence of `targets`. */
function relevantAmong(
  signals: readonly Signal[],
  { builder, system, kripkeState }: Model,
  targets: readonly Property[],
): readonly Signal[] {
  const conditions = targets.flatMap(conditionsOfProperty);
  const { transitions, invariants } = coneOf(builder, system, conditions, 'free').system;
  const nodes = new Set(
    postOrder([...conditions, ...[...transitions, ...invariants].map(({ condition }) => condition)]),
  );
  return kripkeState ? signals : signals.filter(({ expression }) => nodes.has(expression));
}
