import type { Valuation, Variable } from '../../logic/expression.js';
import type { Model } from '../../logic/model.js';
import { readValue, spellValue } from '../../logic/notation.js';
import type { Assignment } from '../../protocol/result.js';
import { CHOICES_ON_A_PAGE, type Choices, type OpenVariable } from '../../protocol/simulation.js';
import { traceOf } from '../models/evidence.js';
import type { ValuationSet } from './valuation-set.js';

const VALUES_LISTED = 64;

/** The choices at one point of a run, narrowed by the values that the user has pinned. It lasts as they do. */
export class Narrowing {
  readonly matching: ValuationSet;
  /** The pins that no choice agrees with, given those before them. */
  readonly refused: Assignment;
  private readonly pinned: Valuation[number][] = [];

  constructor(
    private readonly model: Model,
    private readonly all: ValuationSet,
    pins: Assignment,
  ) {
    this.refused = pins.filter(([name, text]) => !this.pin(name, text));
    this.matching = all.where(this.pinned);
  }

  /** With the page that starts at `first`, or the first page if there is no such one. */
  describe(first: number): Choices {
    const { all, matching } = this;
    const { count } = matching;
    const start = first < count ? first : 0;
    const listed = matching.list(start + CHOICES_ON_A_PAGE).slice(start);
    const { states, inputs } = traceOf(this.model, { states: listed, inputs: listed });
    return {
      total: String(all.count),
      targets: String(all.onto(all.variables.filter(({ role }) => role !== 'input')).count),
      matching: String(count),
      variables: matching.ranges().flatMap((range) => this.describeVariable(range) ?? []),
      scheduler: this.model.system.scheduler?.name,
      page: states.map((state, i) => ({ inputs: inputs[i], state })),
      first: start,
    };
  }

  private pin(name: string, text: string): boolean {
    const variable = this.all.variables.find((candidate) => candidate.name === name);
    const value = variable && readValue(text, variable.domain);
    if (value === undefined || !variable) return false;
    const isPossible = !this.all.where(this.pinning(variable, value)).isEmpty;
    if (isPossible) this.pinned[variable.index] = value;
    return isPossible;
  }

  private describeVariable(range: ValuationSet): OpenVariable | undefined {
    const [variable] = range.variables;
    const { name, role, index, domain } = variable;
    const isPinned = this.pinned[index] !== undefined;
    const possible = isPinned ? this.all.where(this.pinning(variable, undefined)).onto([variable]) : range;
    const { count } = possible;
    if (count <= 1n && !isPinned) return undefined;
    const spell = (values: Valuation): string => spellValue(values[index] ?? '', domain, this.model.notation);
    return {
      name,
      isInput: role === 'input',
      values: possible.list(VALUES_LISTED).map(spell),
      count: String(count),
      ...(isPinned && { pinned: spell(this.pinned) }),
    };
  }

  private pinning({ index }: Variable, value: Valuation[number]): Valuation {
    return Object.assign([], this.pinned, { [index]: value });
  }
}
