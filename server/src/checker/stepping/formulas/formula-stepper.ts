import type { ExpressionBuilder } from '../../../logic/builder.js';
import type { WrittenConnectives } from '../../../logic/connectives.js';
import type { Variable } from '../../../logic/expression.js';
import type { FormulaSubject } from '../../../logic/formula-file.js';
import { bitsOfDomain, sizeOfDomain } from '../../../logic/types.js';
import type { Recording, StepperParams } from '../../../protocol/stepper.js';
import { counted, grouped, listed, quoted } from '../../../protocol/wording.js';
import { valueOfCode } from '../../encoding/codes.js';
import { bitsOf, nameOfBit, type Bit } from '../../encoding/encoding.js';
import type { DiagramSource, Job } from '../../formulas/diagram-source.js';
import { STEPPER_LIMITS, tooLarge } from '../limits.js';
import { Recorder } from '../recorder.js';
import { apply, FEWER_NODES, TRUTH_TABLES } from './apply.js';
import { build } from './build.js';
import { decisionTree, type Tree } from './decision-tree.js';
import { DrawnTable } from './figures.js';
import { copyOfKernel } from './kernel-diagram.js';
import { isSameDiagram, type Rooted } from './node-table.js';
import { propositionalForm, validPatterns } from './propositional-form.js';
import { reduce } from './reduce.js';
import { shannon } from './shannon.js';
import { combine, type Term } from './term.js';
import { topOperation, type Operand, type Operation } from './top-operator.js';

const SMALLER = 'Put the cursor on a smaller part of the formula.';
const CODES_LISTED = 4;

/** A Boolean formula. A `check` with two sides brings its `operation`. */
export interface Exercise extends FormulaSubject {
  readonly written: WrittenConnectives;
  readonly operation?: Operation;
}

/** Runs a textbook algorithm in the file's order, and confirms its result with the kernel. */
export function stepThroughFormula(
  exercise: Exercise,
  { algorithm, skips }: StepperParams,
  source: DiagramSource,
  builder: ExpressionBuilder,
): Recording {
  const run = new FormulaRun(exercise, source);
  if (algorithm === 'apply') run.apply(exercise.operation ?? topOperation(exercise, exercise.written, builder));
  else run.expand(algorithm, skips);
  return run.recorder.recording;
}

class FormulaRun {
  readonly recorder = new Recorder(SMALLER);
  private readonly variables: readonly Variable[];
  private readonly bits: readonly Bit[];
  private readonly names: readonly string[];

  constructor(
    private readonly exercise: Exercise,
    private readonly source: DiagramSource,
  ) {
    this.variables = source.mentionedIn([exercise.expression], exercise);
    this.bits = this.variables.flatMap(bitsOf);
    this.names = this.bits.map(nameOfBit);
    if (this.bits.length > STEPPER_LIMITS.booleanVariables) {
      const limit = `the stepper takes at most ${STEPPER_LIMITS.booleanVariables}`;
      throw tooLarge(`it has ${grouped(this.bits.length)} Boolean variables, and ${limit}`, SMALLER);
    }
    if (exercise.note) this.recorder.note(exercise.note);
    if (exercise.gaps) this.recorder.note('Where it is undefined, it counts as false.');
    for (const sentence of this.variables.flatMap(describeBits)) this.recorder.note(sentence);
  }

  expand(algorithm: 'shannon' | 'build' | 'reduce', skips: boolean): void {
    const expansion = { name: this.exercise.text, variables: this.names, root: this.tree(skips) };
    const result = { shannon, build, reduce }[algorithm](this.recorder, expansion);
    const answer = this.source.with(this.job([]), ([whole], { encoding }) =>
      copyOfKernel(encoding.confine(whole, this.variables), encoding, this.bits),
    );
    confirm(isSameDiagram(result, answer));
    if (algorithm !== 'build') this.show(answer);
    const opening = {
      shannon: 'Sharing equal subtrees and dropping redundant tests gives',
      build: `Build returns node ${result.root}, and that is`,
      reduce: 'No rule applies any more, and what is left, laid out afresh, is',
    }[algorithm];
    this.conclude(opening, answer);
  }

  apply({ connective, operands }: Operation): void {
    const { recorder, source, exercise, variables, bits } = this;
    const texts = operands.flatMap(({ text }, i) => (text === undefined ? [] : `\`${'fg'[i]}\` is ${quoted(text)}`));
    if (texts.length > 0) recorder.note(`${texts.join(', and ')}.`);
    source.with(this.job(operands), ([whole, ...sides], { encoding }) => {
      const [f, g] = sides.map((side, i) =>
        encoding.confine(side, source.mentionedIn([operands[i].expression], exercise)),
      );
      const largest = Math.max(...[f, g].map((side) => encoding.manager.plainNodeCount([side])));
      if (largest > STEPPER_LIMITS.operandNodes) {
        const limit = `Apply is shown for at most ${STEPPER_LIMITS.operandNodes}`;
        throw tooLarge(`an operand has ${grouped(largest)} nodes, and ${limit}`, FEWER_NODES);
      }
      const copies = [f, g].map((side) => copyOfKernel(side, encoding, bits));
      const result = apply(recorder, this.names, connective, copies);
      const [joined, answer] = [f.apply(TRUTH_TABLES[connective], g), encoding.confine(whole, variables)];
      confirm(isSameDiagram(result, copyOfKernel(joined, encoding, bits)));
      confirm(encoding.confine(joined, variables).equals(answer));
      if (joined.equals(answer)) {
        this.conclude('The result is', result);
        return;
      }
      const confined = copyOfKernel(answer, encoding, bits);
      this.show(confined);
      this.conclude('Sending the bit patterns that are no value to 0 gives', confined);
    });
  }

  private tree(skips: boolean): Tree {
    const { exercise, variables, bits } = this;
    const { operation, written } = exercise;
    const termOf = ({ expression }: Operand): Term => propositionalForm(expression, written);
    const formula = operation ? combine(operation.connective, operation.operands.map(termOf)) : termOf(exercise);
    const term = combine('and', [formula, ...variables.map(validPatterns)]);
    const full = skips ? undefined : decisionTree(term, bits, false);
    const tree = full ?? decisionTree(term, bits, true);
    const tooMany = `has more than ${STEPPER_LIMITS.tests} tests, the limit`;
    if (!tree) throw tooLarge(`its decision tree ${tooMany}`, `${SMALLER} Or try Apply, which needs no tree.`);
    if (!full && !skips) this.recorder.note(`The full tree ${tooMany}, so variables that no longer occur are skipped.`);
    return tree;
  }

  private job(operands: readonly Operand[]): Job {
    const goals = [this.exercise, ...operands].map(({ expression }) => expression);
    return { goals, place: this.exercise, inFileOrder: true, activity: 'recording the steps' };
  }

  private show({ table, root }: Rooted): void {
    new DrawnTable(this.recorder, this.recorder.figure(this.names), table).addRoot(this.exercise.text, root);
  }

  private conclude(opening: string, { table }: Rooted): void {
    this.recorder.say(`${opening} the kernel's own diagram, with ${counted(table.innerNodes, 'inner node')}.`);
  }
}

function confirm(agrees: boolean): void {
  if (!agrees) throw new Error("The stepper's diagram differs from the kernel's");
}

function describeBits(variable: Variable): string[] {
  const { name, domain } = variable;
  const [size, width] = [sizeOfDomain(domain), bitsOfDomain(domain)];
  if (domain.sort === 'boolean' || width === 0) return [];
  const codes = Array.from({ length: Math.min(Number(size), CODES_LISTED) }, (_, code) => {
    return `${code.toString(2).padStart(width, '0')} is ${String(valueOfCode(domain, BigInt(code)))}`;
  });
  const more = size > CODES_LISTED ? ', and so on' : '';
  const unused = size < 1n << BigInt(width) ? ' Patterns that are no value count as false.' : '';
  const bits = listed(bitsOf(variable).map((bit) => `\`${nameOfBit(bit)}\``));
  return [`\`${name}\` is written in the bits ${bits}: ${codes.join(', ')}${more}.${unused}`];
}
