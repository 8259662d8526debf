import type { ModelChecker } from '../../checker/models/model-checker.js';
import { readRun } from '../../checker/models/read-run.js';
import type { WrittenModel } from '../../language/ctl/compile.js';
import type { Moment } from '../../language/ctl/why/annotator.js';
import { ModelText } from '../../language/ctl/why/model-text.js';
import type { Constraint, Model, Property, Run } from '../../logic/model.js';
import { Causes, tellingTime } from '../../logic/why/causes.js';
import type { Part } from '../../logic/why/part.js';
import { partAt, rowsOf } from '../../logic/why/rows.js';
import { linkTo, nameOfTime } from '../../logic/why/sentences.js';
import { Timeline, type Labels } from '../../logic/why/timeline.js';
import type { QueryParams, QueryReply } from '../../protocol/queries.js';
import type { Annotations, Phrase } from '../../protocol/why.js';
import { questionsAt } from '../programs/program.js';

type Params = QueryParams<'whyRun'>;
type Reply = QueryReply<'whyRun'>;

/** Explains the runs of one model. It keeps the last, since a view asks about it step after step. */
export class RunExplainer {
  private readonly text: ModelText;
  private last?: { readonly runId: string; readonly explained: ExplainedRun };

  constructor(
    private readonly model: WrittenModel,
    private readonly checker: ModelChecker,
  ) {
    this.text = new ModelText(model);
  }

  explain(offset: number, params: Params): Reply {
    const { model, text, checker } = this;
    const { runId, trace, instance } = params;
    if (this.last?.runId !== runId) {
      if (!trace?.states.length) return { knowsRun: false };
      const property = questionsAt(model.properties, offset).find((copy) => copy.instance === instance);
      const run = readRun(model.system.variables, trace);
      const root = property && text.partOf(property);
      const label = property?.kind === 'ctl' ? (): Labels => checker.label(property, run.states) : undefined;
      const roots = root ? [root] : [];
      this.last = {
        runId,
        explained: new ExplainedRun(model, text, new Timeline(run, roots, label), roots, property),
      };
    }
    return this.last.explained.at(params);
  }
}

class ExplainedRun {
  /** When the property is judged: at the start, or for an invariant where it breaks. */
  private readonly judged: number;
  private readonly opening: number;
  private readonly ofVerdict?: Causes;

  /** There is one root, or none. */
  constructor(
    private readonly model: Model,
    private readonly text: ModelText,
    private readonly timeline: Timeline,
    private readonly roots: readonly Part[],
    private readonly property?: Property,
  ) {
    const root = roots.at(0);
    const first = (isIt: (time: number) => boolean): number =>
      Math.max(
        0,
        this.run.states.findIndex((_, time) => isIt(time)),
      );
    this.judged = root && property?.kind === 'invariant' ? first((time) => timeline.valueOf(root, time) === false) : 0;
    this.ofVerdict = root && new Causes(timeline, root, this.judged);
    if (root) this.opening = root.expression ? this.judged : tellingTime(timeline, root);
    else this.opening = property ? first((time) => this.brokenAt(time).length > 0) : this.run.states.length - 1;
  }

  private get run(): Run {
    return this.timeline.run;
  }

  at({ time: asked = this.opening, picked, folds }: Params): Reply {
    const { timeline, roots, model } = this;
    const time = this.run.loop === undefined ? Math.min(asked, this.run.states.length - 1) : timeline.fold(asked);
    const subject = picked === undefined ? undefined : partAt(roots, picked);
    const causes = subject ? new Causes(timeline, subject, time) : this.ofVerdict;
    const { justice, compassion } = model.system;
    const rows = rowsOf(roots, {
      timeline,
      time,
      folds,
      notation: model.notation,
      path: justice.length + compassion.length > 0 ? 'fair path' : 'path',
      isCause: (part) => causes?.times.get(part)?.has(time) ?? false,
    });
    return {
      knowsRun: true,
      time,
      step: timeline.stepAt(time),
      moment: nameOfTime(timeline, time),
      rows,
      remark: this.remarkAt(time),
      deciding: [...(causes?.steps ?? [])].map(([{ name }, steps]) => ({ variable: name, steps: [...steps] })),
      annotations: this.annotationsAt(time),
    };
  }

  /** Elsewhere than where it is judged, the property may well have the other value, which puzzles people. */
  private remarkAt(time: number): Phrase[] {
    const { timeline, judged } = this;
    const root = this.roots.at(0);
    const verdict = root && timeline.valueOf(root, judged);
    if (!root || verdict === undefined || verdict === timeline.valueOf(root, time)) return [];
    return [
      { text: `The verdict is that of ` },
      linkTo(timeline, judged),
      { text: `, where it is ${String(verdict)}.` },
    ];
  }

  private momentAt(time: number): Moment {
    const reading = this.timeline.readingAt(time);
    const { scheduler } = this.model.system;
    const chosen = scheduler ? reading.read({ op: 'current', variable: scheduler }) : 'main';
    return { reading, mover: reading.environment.next && chosen !== undefined ? String(chosen) : undefined };
  }

  private annotationsAt(time: number): Annotations {
    const [now, before] = [this.momentAt(time), time > 0 ? this.momentAt(time - 1) : undefined];
    const { notes, taken } = this.text.annotations(now, before, this.property);
    const broken = this.brokenAt(time).map(({ span }) => ({ offset: span.start, text: '✗ the run breaks this' }));
    return { notes: [...notes, ...broken], taken };
  }

  /** Only a recorded run can break the model's rules. */
  private brokenAt(time: number): Constraint[] {
    if (this.property?.kind !== 'trace') return [];
    const { initial, invariants, transitions } = this.model.system;
    const reading = this.timeline.readingAt(time);
    const binding = [...(time === 0 ? initial : []), ...invariants, ...(reading.environment.next ? transitions : [])];
    return binding.filter(({ condition }) => reading.valueOf(condition) === false);
  }
}
