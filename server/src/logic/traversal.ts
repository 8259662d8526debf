import type { Expression, Variable } from './expression.js';

/**
 * Each node below `roots` once, after its operands, from left to right.
 * `operandsOf` says which operands to enter.
 */
export function postOrder(
  roots: readonly Expression[],
  operandsOf: (node: Expression) => readonly Expression[] = (node) => node.operands,
): Expression[] {
  const order: Expression[] = [];
  const seen = new Set<Expression>();
  const path: { node?: Expression; operands: readonly Expression[]; next: number }[] = [{ operands: roots, next: 0 }];
  for (let frame = path.at(-1); frame; frame = path.at(-1)) {
    if (frame.next < frame.operands.length) {
      const node = frame.operands[frame.next++];
      if (!seen.has(node)) path.push({ node, operands: operandsOf(node), next: 0 });
      seen.add(node);
    } else {
      path.pop();
      if (frame.node) order.push(frame.node);
    }
  }
  return order;
}

/** Computes a result for each node below `root` from those of its operands. Nodes in `known` are not entered. */
export function foldExpression<Result>(
  root: Expression,
  combine: (node: Expression, operands: Result[]) => Result,
  known = new Map<Expression, Result>(),
): Result {
  const resultOf = (node: Expression): Result => known.get(node) as Result;
  for (const node of postOrder([root], (node) => (known.has(node) ? [] : node.operands))) {
    if (!known.has(node)) known.set(node, combine(node, node.operands.map(resultOf)));
  }
  return resultOf(root);
}

/** The distinct operands of `roots` once every `op` at the top is opened up. */
export function flatten(op: 'and' | 'or', roots: readonly Expression[]): Expression[] {
  return postOrder(roots, (node) => (node.op === op ? node.operands : [])).filter((node) => node.op !== op);
}

/** The variables that `roots` read free, now or next, in order of first appearance. */
export function freeVariables(roots: readonly Expression[]): Variable[] {
  const freeInBinder = new Map<Expression, Variable[]>();
  const outsideBinders = (from: readonly Expression[]): Variable[] => {
    const found = new Set<Variable>();
    for (const node of postOrder(from, (node) => ('variables' in node ? [] : node.operands))) {
      if ('variable' in node) found.add(node.variable);
      for (const variable of freeInBinder.get(node) ?? []) found.add(variable);
    }
    return [...found];
  };
  for (const node of postOrder(roots)) {
    if (!('variables' in node)) continue;
    const [body, ...replacements] = node.operands;
    const bound = new Set(node.variables);
    const unbound = outsideBinders([body]).filter((variable) => !bound.has(variable));
    freeInBinder.set(node, [...unbound, ...outsideBinders(replacements)]);
  }
  return outsideBinders(roots);
}

/** Whether `expression` speaks of a step rather than a state: it reads an input or a next value. */
export function readsStep(expression: Expression): boolean {
  return postOrder([expression]).some(
    (node) => node.op === 'next' || (node.op === 'current' && node.variable.role === 'input'),
  );
}
