import type { Folds, WhyRow } from '../../protocol/why.js';
import { shortened } from '../../protocol/wording.js';
import { spellValue, type Notation } from '../notation.js';
import { BOOLEAN } from '../types.js';
import { decidingVariables } from './causes.js';
import type { Part } from './part.js';
import { searchOf } from './search.js';
import { sentenceOn } from './sentences.js';
import type { Timeline } from './timeline.js';

/** So many rows open whatever the values, so that a small tree keeps its shape from step to step. */
const STEADY_ROWS = 12;
/** Up to so many, causes open too. */
const ROWS_UNASKED = 60;
const OPERANDS_UNASKED = 8;
const VARIABLES_IN_A_ROW = 8;
const LONGEST_TEXT = 400;

/** What a tree shows. */
export interface Outlook {
  readonly timeline: Timeline;
  readonly time: number;
  readonly folds: Folds;
  readonly notation: Notation;
  /** What the model calls the paths that count. */
  readonly path?: string;
  /** Whether it counts now, other than as a deciding operand of a part without temporal operators. */
  isCause(part: Part): boolean;
}

interface Branch {
  readonly part: Part;
  readonly path: string;
  readonly role: WhyRow['role'];
  children: readonly Branch[];
}

export function rowsOf(roots: readonly Part[], outlook: Outlook): WhyRow[] {
  const trunks = roots.map((part, i): Branch => {
    const path = String(i);
    return { part, path, role: outlook.isCause(part) ? 'cause' : undefined, children: [] };
  });
  // Level by level, so that the rows are shared out evenly.
  const all = [...trunks];
  for (const branch of all) {
    const wanted = branch.path in outlook.folds ? outlook.folds[branch.path] : operandsUnasked(branch, all.length);
    branch.children = wanted > 0 ? childrenOf(branch, wanted, outlook) : [];
    for (const child of branch.children) all.push(child);
  }
  const flatten = (branch: Branch): WhyRow[] => [rowOf(branch, outlook), ...branch.children.flatMap(flatten)];
  return trunks.flatMap(flatten);
}

/** The part that a row's `path` leads to. */
export function partAt(roots: readonly Part[], path: string): Part | undefined {
  const [first, ...rest] = path.split('.').map(Number);
  return rest.reduce((part, i) => part?.operands().at(i), roots.at(first));
}

function operandsUnasked({ part, role }: Branch, rowsSoFar: number): number {
  if (part.op === 'other') return 0;
  const limit = role === 'cause' || !part.expression ? ROWS_UNASKED : STEADY_ROWS;
  const { length } = part.operands();
  const wanted = length > OPERANDS_UNASKED ? OPERANDS_UNASKED / 2 : length;
  return rowsSoFar + wanted <= limit ? wanted : 0;
}

/** If not all are `wanted`, those that count most are kept. */
function childrenOf({ part, path: above, role }: Branch, wanted: number, outlook: Outlook): Branch[] {
  const isTemporal = searchOf(part) !== undefined;
  const deciding = new Set(isTemporal ? [] : outlook.timeline.decidingOperands(part, outlook.time));
  const children = part.operands().map((operand, i): Branch => {
    const path = `${above}.${i}`;
    const decides = deciding.has(operand);
    const isCause = (part.expression && role === 'cause' && decides) === true || outlook.isCause(operand);
    const isIdle = role === 'idle' || !(isTemporal || decides);
    return { part: operand, path, role: isCause ? 'cause' : isIdle ? 'idle' : undefined, children: [] };
  });
  // The arm that a choice takes comes after all the conditions that fail.
  const candidates = part.op === 'choice' ? children.toReversed() : children;
  const ranked = new Set([...candidates.filter((child) => deciding.has(child.part)), ...children]);
  const chosen = new Set([...ranked].slice(0, wanted));
  return children.filter((child) => chosen.has(child));
}

function rowOf({ part, path, role, children }: Branch, outlook: Outlook): WhyRow {
  const { timeline, time, notation } = outlook;
  const { text, label, definition, expression } = part;
  const value = timeline.valueOf(part, time);
  const reads = expression && children.length === 0 ? decidingVariables(timeline, part, time) : [];
  const variables = reads.flatMap((read): [string, string][] => {
    const { op, variable } = read;
    const [name, held] = [
      op === 'next' ? `next(${variable.name})` : variable.name,
      timeline.readingAt(time).read(read),
    ];
    return name === text || held === undefined ? [] : [[name, spellValue(held, variable.domain, notation)]];
  });
  return {
    path,
    text: shortened(text, LONGEST_TEXT),
    label,
    definition: definition && shortened(definition, LONGEST_TEXT),
    value: value === undefined ? undefined : spellValue(value, expression?.type ?? BOOLEAN, notation),
    truth: typeof value === 'boolean' ? value : undefined,
    role,
    operands: part.operands().length,
    shown: children.length,
    variables: variables.slice(0, VARIABLES_IN_A_ROW),
    moreVariables: Math.max(0, variables.length - VARIABLES_IN_A_ROW),
    sentence: sentenceOn(timeline, part, time, outlook.path ?? 'path'),
  };
}
