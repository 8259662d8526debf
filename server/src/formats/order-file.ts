import type { Problem, Span } from '../protocol/problem.js';
import { counted } from '../protocol/wording.js';

export interface OrderReading {
  /** The variables and bits that exist, each once, top first. Absent if there are none. */
  readonly order?: readonly string[];
  /** All are warnings: an order never changes an answer. */
  readonly problems: readonly Problem[];
}

const BLOCK_COMMENT = /\/--[^]*?(?:--\/|$)/;
const LINE_COMMENT = /(?:--|\/\/|#).*/;
/** Whatever is not a separator is taken for a name, so that nothing is passed over. An index may have spaces in it. */
const NAME = /[^\s,;](?:[^\S\r\n]*\[[^\S\r\n]*-?\d+[^\S\r\n]*\]|[^\s,;])*/;
const TOKEN = new RegExp(`${BLOCK_COMMENT.source}|${LINE_COMMENT.source}|(${NAME.source})`, 'g');

/**
 * Reads NuSMV's `.ord` form: a list of variables, and of single bits written `name.2`.
 * `bitCounts` has the number of bits of each variable that exists.
 */
export function readOrder(text: string, bitCounts: ReadonlyMap<string, number>): OrderReading {
  const order = new Set<string>();
  const problems: Problem[] = [];
  const warn = (code: string, message: string, span: Span): void => {
    problems.push({ severity: 'warning', code, message, span });
  };
  for (const { token, name } of tokensOf(text, bitCounts)) {
    const span = { start: token.index, end: token.index + token[0].length };
    if (name === undefined) {
      const unclosed = token[0].startsWith('/--') && !token[0].endsWith('--/');
      if (unclosed) warn('order-open-comment', 'This comment has no `--/`, so it hides the rest of the file.', span);
      continue;
    }
    const objection = objectionTo(name, bitCounts);
    if (objection) warn('order-unknown-name', `${objection} The order goes on without it.`, span);
    else if (order.has(name)) warn('order-repeated-name', `\`${name}\` is listed again. Its first place counts.`, span);
    else order.add(name);
  }
  if (order.size + problems.length === 0) warn('order-empty', 'This file names no variable.', { start: 0, end: 0 });
  return { order: order.size > 0 ? [...order] : undefined, problems };
}

/** The names of a netlist may hold spaces and comment signs, so a line that is exactly a name is taken whole. */
function* tokensOf(
  text: string,
  known: ReadonlyMap<string, number>,
): Iterable<{ token: RegExpExecArray; name?: string }> {
  const [anyToken, wholeLine] = [new RegExp(TOKEN), /^.*\S/my];
  for (let token = anyToken.exec(text); token; token = anyToken.exec(text)) {
    wholeLine.lastIndex = token.index;
    const line = wholeLine.exec(text);
    if (line && known.has(line[0])) {
      anyToken.lastIndex = wholeLine.lastIndex;
      yield { token: line, name: line[0] };
    } else yield { token, name: token.at(1)?.replace(/\s/g, '') };
  }
}

function objectionTo(name: string, bitCounts: ReadonlyMap<string, number>): string | undefined {
  if (bitCounts.has(name)) return undefined;
  const [, variable = '', bit = ''] = /^(.+)\.(0|[1-9]\d*)$/.exec(name) ?? [];
  const bits = bitCounts.get(variable);
  if (bits === undefined) return `There is no variable \`${name}\`.`;
  if (Number(bit) < bits) return undefined;
  return `There is no bit \`${name}\`: \`${variable}\` has ${counted(bits, 'bit')}, numbered from 0.`;
}

export function writeOrder(order: readonly string[]): string {
  return order.map((name) => `${name}\n`).join('');
}
