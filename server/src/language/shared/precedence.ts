/** Operands joined by operators of one level. `operators[i]` stands between `operands[i]` and `operands[i + 1]`. */
export interface Run<Operand, Operator> {
  readonly level: number;
  readonly operands: Operand[];
  readonly operators: Operator[];
}

/**
 * Applies precedence to a flat chain, in linear time and without recursion. A higher level binds tighter.
 * `combine` gets each longest run of one level, tightest first, and so decides how that level associates.
 * A tree made of runs is no deeper than there are levels, however long the chain.
 */
export function applyPrecedence<Operand, Operator>(
  operands: readonly Operand[],
  operators: readonly Operator[],
  levelOf: (operator: Operator) => number,
  combine: (run: Run<Operand, Operator>) => Operand,
): Operand {
  const open: Run<Operand, Operator>[] = [];
  const closeAbove = (level: number, last: Operand): Operand => {
    for (let run = open.at(-1); run && run.level > level; run = open.at(-1)) {
      open.pop();
      run.operands.push(last);
      last = combine(run);
    }
    return last;
  };
  operators.forEach((operator, i) => {
    const level = levelOf(operator);
    const operand = closeAbove(level, operands[i]);
    const run = open.at(-1);
    if (run?.level === level) {
      run.operands.push(operand);
      run.operators.push(operator);
    } else {
      open.push({ level, operands: [operand], operators: [operator] });
    }
  });
  return closeAbove(-Infinity, operands[operators.length]);
}
