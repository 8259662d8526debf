import type { Expression } from './expression.js';
import type { Type } from './types.js';

type Draft<Node> = Node extends Expression ? Omit<Node, 'id' | 'partial'> : never;
export type ExpressionDraft = Draft<Expression>;

/** Hash consing: one object for each distinct expression, so that `===` compares structure. */
export class NodePool {
  /** Open addressing, at most half full. */
  private slots = new Array<Expression | undefined>(256);
  private readonly constants = new Map<unknown, Expression>();
  size = 0;

  intern(draft: ExpressionDraft): Expression {
    if (draft.op === 'constant') return this.internConstant(draft);
    if (draft.op === 'guard') return this.create(draft);
    const slot = this.slotOf(draft);
    const node = (this.slots[slot] ??= this.create(draft));
    if (2 * this.size > this.slots.length) this.grow();
    return node;
  }

  private internConstant(draft: ExpressionDraft & { op: 'constant' }): Expression {
    const { type, value } = draft;
    // No symbolic constant starts with a digit.
    const key = type.sort === 'word' ? `${type.width}${type.signed ? 's' : 'u'}${String(value)}` : value;
    const node = this.constants.get(key) ?? this.create(draft);
    this.constants.set(key, node);
    return node;
  }

  private create(draft: ExpressionDraft): Expression {
    const partial = draft.op === 'guard' || draft.operands.some((operand) => operand.partial);
    return { id: this.size++, partial, ...draft };
  }

  private slotOf(draft: ExpressionDraft): number {
    const mask = this.slots.length - 1;
    for (let slot = hash(draft) & mask; ; slot = (slot + 1) & mask) {
      const occupant = this.slots[slot];
      if (!occupant || (sameOperands(occupant, draft) && sameLabel(occupant, draft))) return slot;
    }
  }

  private grow(): void {
    const nodes = this.slots;
    this.slots = new Array<Expression | undefined>(nodes.length * 4);
    for (const node of nodes) if (node) this.slots[this.slotOf(node)] = node;
  }
}

function hash(draft: ExpressionDraft): number {
  let code = mix(draft.op.charCodeAt(0), draft.op.length);
  if ('variable' in draft) code = mix(code, draft.variable.index);
  if ('variables' in draft) for (const variable of draft.variables) code = mix(code, variable.index);
  if (draft.op === 'cardinality') code = mix(mix(code, draft.min), draft.max);
  for (const operand of draft.operands) code = mix(code, operand.id);
  return code;
}

function mix(code: number, next: number): number {
  const product = Math.imul(code + next, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function sameOperands(a: ExpressionDraft, b: ExpressionDraft): boolean {
  return a.operands.length === b.operands.length && a.operands.every((operand, i) => operand === b.operands[i]);
}

/** Whether two nodes are the same apart from their operands. Variables are compared by index. */
export function sameLabel(a: ExpressionDraft, b: ExpressionDraft): boolean {
  if (a.op !== b.op || !sameType(a.type, b.type)) return false;
  if ('value' in a && 'value' in b) return a.value === b.value;
  if ('variable' in a && 'variable' in b) return a.variable.index === b.variable.index;
  if ('variables' in a && 'variables' in b) {
    return a.variables.length === b.variables.length && a.variables.every((v, i) => v.index === b.variables[i].index);
  }
  return !('min' in a && 'min' in b) || (a.min === b.min && a.max === b.max);
}

function sameType(a: Type, b: Type): boolean {
  if (a.sort === 'word' && b.sort === 'word') return a.width === b.width && a.signed === b.signed;
  return a.sort === b.sort;
}
