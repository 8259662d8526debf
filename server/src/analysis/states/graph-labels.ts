import type { ListedGraph, Transition } from '../../checker/simulation/listed-graph.js';
import type { Valuation, Variable } from '../../logic/expression.js';
import type { Model } from '../../logic/model.js';
import { spellValue } from '../../logic/notation.js';
import { grouped } from '../../protocol/wording.js';

const MOST_LINES = 6;
const MOST_LINES_ON_AN_ARROW = 2;
/** Short entries share a line up to this many characters. */
const LINE_WIDTH = 18;
const LONGEST_LINE = 40;

/** The words on the states and arrows of one graph. */
export class GraphLabels {
  readonly stateVariables: readonly Variable[];
  private readonly varying: readonly Variable[];
  private readonly inputVariables: readonly Variable[];

  constructor(
    private readonly model: Model,
    private readonly states: ListedGraph['states'],
  ) {
    const { variables } = model.system;
    this.stateVariables = variables.filter(({ role }) => role !== 'input');
    this.inputVariables = variables.filter(({ role }) => role === 'input');
    this.varying = this.stateVariables.filter(
      ({ index }) => states.length === 1 || states.some((state) => state[index] !== states[0][index]),
    );
  }

  get shared(): string[] {
    const varying = new Set(this.varying);
    const constant = this.stateVariables.filter((variable) => !varying.has(variable));
    return this.states.length > 0 ? constant.map((variable) => this.entry(variable, this.states[0])) : [];
  }

  ofState(number: number): { name: string; lines: string[]; values: string[] } {
    const state = this.states[number];
    const values = this.stateVariables.map((variable) => this.spell(variable, state));
    const labels = this.model.kripkeLabels?.get(values[0]);
    const entries = labels ?? this.varying.map((variable) => this.entry(variable, state));
    return { name: labels ? values[0] : `s${number}`, lines: fitted(packed(entries), MOST_LINES), values };
  }

  /** In full for a tooltip, and in short to stand beside the arrow. */
  ofInputs({ first, count }: Required<Transition>['inputs']): { inputs: string; lines: string[] } {
    const [only, ...others] = this.inputVariables;
    // The symbols of a single input, such as the process that moves, speak for themselves.
    const isPlain = others.length === 0 && only.domain.sort === 'enumeration';
    const each = first.map((inputs) =>
      isPlain && typeof inputs[only.index] === 'string'
        ? this.spell(only, inputs)
        : this.inputVariables.map((variable) => this.entry(variable, inputs)).join(' & '),
    );
    const unlisted = count - BigInt(each.length);
    const inputs = each.join(' | ') + (unlisted > 0n ? ` | ${grouped(unlisted)} more` : '');
    return { inputs, lines: fitted(packed(each), MOST_LINES_ON_AN_ARROW, unlisted > 0n) };
  }

  private entry(variable: Variable, values: Valuation): string {
    const { name, domain, index } = variable;
    if (domain.sort === 'boolean') return values[index] ? name : `¬${name}`;
    return `${name} = ${this.spell(variable, values)}`;
  }

  private spell({ index, domain }: Variable, values: Valuation): string {
    return spellValue(values[index] ?? '', domain, this.model.notation);
  }
}

function packed(entries: readonly string[]): string[] {
  const lines: string[] = [];
  for (const entry of entries) {
    const last = lines.at(-1);
    if (last !== undefined && `${last}, ${entry}`.length <= LINE_WIDTH) lines[lines.length - 1] += `, ${entry}`;
    else lines.push(entry);
  }
  return lines;
}

/** An ellipsis stands wherever something is left out. */
function fitted(lines: readonly string[], most: number, hasMore = false): string[] {
  const shown = lines
    .slice(0, most)
    .map((line) => (line.length > LONGEST_LINE ? `…${line.slice(1 - LONGEST_LINE)}` : line));
  return hasMore || lines.length > most ? shown.with(-1, `${shown[shown.length - 1]}, …`) : shown;
}
