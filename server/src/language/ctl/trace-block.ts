import type { Fix, Span } from '../../protocol/problem.js';
import { OPEN_VALUE, type Trace, type TraceVariable } from '../../protocol/result.js';
import { shortened } from '../../protocol/wording.js';
import { insertion, lineEndOf } from '../shared/edits.js';

const WIDTH = 100;

export interface TraceInsertion {
  /** What the trace shows. It names the block. */
  readonly role: 'counterexample' | 'witness' | 'simulation';
  /** The text of the property, for a comment above the block. */
  readonly property?: string;
  /** For a file that NuSMV must still read. */
  readonly asComment: boolean;
}

/** Adds `trace` to the end of `text`, as a `TRACE` block with a name that the text does not use. */
export function appendTrace(text: string, trace: Trace, { role, property, asComment }: TraceInsertion): Fix {
  const block = [`TRACE ${freshName(text, role)}`, ...stepLines(trace)];
  const caption =
    property === undefined ? [] : [`-- A ${role} ${role === 'witness' ? 'of' : 'to'} ${shortened(property, WIDTH)}`];
  const lines = [...caption, ...(asComment ? block.map((line) => `-- ${line}`) : block)];
  const lineEnd = lineEndOf(text);
  const gap = text.endsWith(lineEnd.repeat(2)) ? 0 : text.endsWith(lineEnd) ? 1 : 2;
  const edit = insertion(text.length, lineEnd.repeat(gap) + lines.map((line) => line + lineEnd).join(''));
  return { title: `Insert ${role}`, edits: [edit] };
}

/** Marks the `TRACE` block at `block`, the span of its property, as a run that the model must not allow. */
export function forbidTrace(text: string, block: Span): Fix {
  const heading = /TRACE(?:\/--[^]*?--\/|[-−–]{2}.*|\s)*(?:"[^"]*"|[\w$#−–-]+)/y;
  heading.lastIndex = block.start;
  const end = block.start + (heading.exec(text)?.[0].length ?? 0);
  return { title: 'Mark this trace as `FORBIDDEN`', edits: [insertion(end, ' FORBIDDEN')] };
}

function freshName(text: string, stem: string): string {
  const taken = new Set([...text.matchAll(/TRACE\s+(\S+)/g)].map((match) => match[1]));
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem}${number}`;
  return name;
}

function stepLines({ stateVariables, inputVariables, states, inputs, loop }: Trace): string[] {
  return states.flatMap((_, i) => {
    const inputChanges = changes(inputVariables, inputs, i);
    const inputLines = inputChanges.length > 0 ? wrapped('INPUT', inputChanges) : [];
    // Inputs that are evidence against an invariant lead to no further state, so a block cannot hold them.
    const leadsNowhere = loop === undefined && i === states.length - 1;
    return [
      ...(i === loop ? ['  LOOP'] : []),
      ...wrapped('STATE', changes(stateVariables, states, i)),
      ...(leadsNowhere ? inputLines.map((line) => `  --${line.slice(1)}`) : inputLines),
    ];
  });
}

function changes(variables: readonly TraceVariable[], rows: Trace['states'], step: number): string[] {
  if (step >= rows.length) return [];
  const isNew = (i: number): boolean => rows[step][i] !== (step === 0 ? OPEN_VALUE : rows[step - 1][i]);
  return variables.flatMap(({ name }, i) => (isNew(i) ? [`${name} = ${rows[step][i]}`] : []));
}

function wrapped(keyword: string, entries: readonly string[]): string[] {
  if (entries.length === 0) return [`  ${keyword};`];
  const lines = [`  ${keyword}`];
  entries.forEach((entry, i) => {
    const piece = ` ${entry}${i === entries.length - 1 ? ';' : ','}`;
    if (i > 0 && lines[lines.length - 1].length + piece.length > WIDTH) lines.push(' '.repeat(keyword.length + 2));
    lines[lines.length - 1] += piece;
  });
  return lines;
}
