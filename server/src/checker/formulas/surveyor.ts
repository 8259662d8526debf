import type { FormulaStatement, FormulaSubject, Phrase } from '../../logic/formula-file.js';
import type { Answer } from '../../protocol/result.js';
import { counted } from '../../protocol/wording.js';
import { countOf } from '../applications/applications.js';
import { describeInfluence, influenceIn, type Influence } from '../applications/influence.js';
import type { Solutions } from '../applications/sweep.js';
import type { ClauseSearch } from './clause-search.js';
import type { DiagramSource, Job } from './diagram-source.js';
import { describeCount, sizeAnswer, type Tally } from './explanations.js';

export interface FormulaFacts {
  /** Of the satisfying assignments to `variables`. */
  readonly count: bigint;
  /** Those that the formula mentions, in the file's order. */
  readonly variables: readonly string[];
  /** Inner nodes, in the file's order. An imported clause set is counted without its diagram. */
  readonly nodes?: number;
  /** All of that, the variables that are forced or idle, and the subject's note, in whole sentences. */
  readonly explanation: string;
}

interface Survey extends Tally {
  readonly nodes?: number;
  readonly influence?: Influence;
}

/** Measures a formula in the file's order: its solutions, its nodes, and which variables matter. */
export class Surveyor {
  constructor(
    private readonly source: DiagramSource,
    private readonly search: ClauseSearch,
  ) {}

  describe(subject: FormulaSubject): FormulaFacts {
    const { count, variables, nodes, influence } = this.surveyBySearch(subject) ?? this.survey(subject);
    const sentences = [
      describeCount('It', { count, variables }),
      nodes !== undefined && `Its diagram has ${counted(nodes, 'inner node')}.`,
      ...(influence ? describeInfluence(influence, variables) : []),
      subject.gaps &&
        this.source.solve(subject.gaps, subject, 'looking for undefined values') &&
        'Where it is undefined, it counts as false.',
      subject.note,
    ];
    return {
      count,
      variables: variables.map(({ name }) => name),
      nodes,
      explanation: sentences.filter(Boolean).join(' '),
    };
  }

  /** Of the OBDD. */
  size(statement: FormulaStatement & { kind: 'size' }): Answer {
    const { formula } = statement;
    return this.inFileOrder(formula, statement, (solutions) =>
      sizeAnswer(formula, nodesOf(solutions), solutions.variables),
    );
  }

  private surveyBySearch(subject: FormulaSubject): Survey | undefined {
    const { expression } = subject;
    if (!this.search.suits([expression])) return undefined;
    const variables = this.source.mentionedIn([expression], subject);
    const count = this.search.count(expression, variables);
    if (count === undefined) return undefined;
    return { count, variables, influence: { idle: [], forced: this.search.forced(expression, variables) } };
  }

  private survey(subject: FormulaSubject): Survey {
    return this.inFileOrder(subject, subject, (solutions) => ({
      count: countOf(solutions),
      variables: solutions.variables,
      nodes: nodesOf(solutions),
      influence: influenceIn(solutions),
    }));
  }

  private inFileOrder<Result>(
    { expression }: Phrase,
    place: Job['place'],
    use: (solutions: Solutions) => Result,
  ): Result {
    const variables = this.source.mentionedIn([expression], place);
    const job = { goals: [expression], place, inFileOrder: true, activity: "building the diagram in the file's order" };
    return this.source.with(job, ([formula], { encoding }) =>
      use({ diagram: encoding.confine(formula, variables), variables, encoding }),
    );
  }
}

function nodesOf({ diagram, encoding }: Solutions): number {
  return encoding.manager.plainNodeCount([diagram]);
}
