import { LineIndex } from '../../formats/line-index.js';
import { variablesIn, type FormulaFile, type FormulaStatement, type VariableOrder } from '../../logic/formula-file.js';
import { freeVariables } from '../../logic/traversal.js';
import type { Surroundings } from '../../protocol/imports.js';
import { isError, type Fix, type Span, type TextEdit } from '../../protocol/problem.js';
import { listed } from '../../protocol/wording.js';
import { applyEdits, insertion, lineEndOf } from '../shared/edits.js';
import { spanOf, type Source } from '../shared/source.js';
import { compileFormulas } from './compile.js';
import type { OrderStatement, Statement } from './generated/ast.js';
import { isAsking } from './lowering/file.js';
import { formulaReader } from './syntax.js';

/** The variables that are listed only to keep their places. With more, the wanted ones go to the top instead. */
const MOST_BYSTANDERS = 100;
const LINE_WIDTH = 100;

/**
 * Puts the `wanted` variables in that order for the statement at `place`, with an `order` line above it. The edited
 * file is compiled to learn what else changes. A text says why there is no such edit.
 */
export function writeOrder(
  source: Surroundings & { readonly text: string },
  file: FormulaFile,
  place: { readonly span: Span; readonly order: VariableOrder },
  wanted: readonly string[],
): { fix: Fix; report: string } | string {
  const { text } = source;
  const reading = formulaReader.read(text);
  const statements = reading.root?.statements ?? [];
  const index = statements.findLastIndex((statement) => spanOf(statement).start <= place.span.start);
  const above = statements.slice(0, index).findLast((it) => it.$type === 'OrderStatement' || isAsking(it));
  const known = new Set(file.variables.map(({ name }) => name));
  const old = above?.$type === 'OrderStatement' ? plainListOf(above, reading.source, known) : undefined;
  const present = variablesIn(place.order).flatMap(({ name }) => (known.has(name) ? [name] : []));
  const names = namesToList(present, wanted, old?.names ?? []);

  const lineBreak = lineEndOf(text);
  const list = wrapped(names, lineBreak);
  const edit = old ? { span: old.span, text: list } : lineAbove(text, statements, index, `order ${list}`, lineBreak);
  const edited = applyEdits(text, [edit]);
  const { program, problems } = compileFormulas(edited, source);
  if (program?.statements.length !== file.statements.length)
    return `An \`order\` line cannot say this. ${problems.find(isError)?.message ?? 'It would run on into the next line.'}`;

  const lines = new LineIndex(edited);
  const lineAt = (offset: number): number => lines.positionAt(offset).line;
  const next = statements.slice(index + 1).find(({ $type }) => $type === 'OrderStatement');
  const growth = edited.length - text.length;
  const resized = program.statements.filter((it, i) => sizedOrder(it) !== sizedOrder(file.statements[i]));
  const sizeLines = [...new Set(resized.map(({ span }) => String(lineAt(span.start))))];
  const sentences = [
    `${old ? 'Rewrote the' : 'Inserted an'} \`order\` on line ${lineAt(edit.span.start)}.`,
    next ? `It holds down to the next one, on line ${lineAt(spanOf(next).start + growth)}.` : 'It holds from there on.',
    sizeLines.length > 0
      ? `It changes the order for \`size\` on ${sizeLines.length > 1 ? 'lines' : 'line'} ${listed(sizeLines)}.`
      : 'No `size` is affected.',
  ];
  return { fix: { title: 'Write the variable order', edits: [edit] }, report: sentences.join(' ') };
}

/** A list that can be rewritten without loss: it has no comment, no generator, and nothing but names of variables. */
function plainListOf(
  { variables }: OrderStatement,
  source: Source,
  known: ReadonlySet<string>,
): { span: Span; names: string[] } | undefined {
  const span = spanOf(variables);
  const names = variables.items.map((item) => source.oneLine(spanOf(item)));
  const hasComment = source.comments.some(({ start }) => span.start <= start && start < span.end);
  return hasComment || variables.repetition || !names.every((name) => known.has(name)) ? undefined : { span, names };
}

/** The wanted variables change places among themselves, so that the sizes of unrelated formulas stay as they are. */
function namesToList(present: readonly string[], wanted: readonly string[], kept: readonly string[]): string[] {
  const [moved, needed] = [new Set(wanted), new Set([...wanted, ...kept])];
  let taken = 0;
  const order = present.map((name) => (moved.has(name) ? wanted[taken++] : name));
  const start = order.slice(0, order.findLastIndex((name) => needed.has(name)) + 1);
  return start.length - needed.size > MOST_BYSTANDERS ? [...needed] : start;
}

function wrapped(names: readonly string[], lineBreak: string): string {
  const lines = [names[0]];
  for (const name of names.slice(1)) {
    if (`order ${lines[lines.length - 1]}, ${name},`.length > LINE_WIDTH) lines.push(name);
    else lines[lines.length - 1] += `, ${name}`;
  }
  return lines.join(`,${lineBreak}  `);
}

/** Above the statement and the comment lines that introduce it. Those at the top of the file are about the file. */
function lineAbove(
  text: string,
  statements: readonly Statement[],
  index: number,
  line: string,
  lineBreak: string,
): TextEdit {
  const { start } = spanOf(statements[index]);
  const gapStart = index > 0 ? spanOf(statements[index - 1]).end : 0;
  const gap = text.slice(gapStart, start).split(/(?<=\n|\r(?!\n))/);
  const indentation = /[\r\n]$/.test(gap[gap.length - 1]) ? '' : (gap.pop() ?? '');
  const startsLine = /^[ \t]*$/.test(indentation) && (gap.length > 0 || index === 0);
  if (!startsLine) return insertion(start, `${line}; `);
  const isComment = (gapLine: string, i: number): boolean =>
    index > 0 && i > 0 && /^\s*\/\//.test(gapLine) && !gapLine.includes('*/');
  const offset = gapStart + gap.slice(0, gap.findLastIndex((it, i) => !isComment(it, i)) + 1).join('').length;
  return insertion(offset, `${indentation}${line}${lineBreak}`);
}

/** The order that a `size` is taken in, as far as it bears on it. */
function sizedOrder(statement: FormulaStatement): string | undefined {
  if (statement.kind !== 'size') return undefined;
  const mentioned = new Set(freeVariables([statement.formula.expression]));
  return JSON.stringify(variablesIn(statement.order).flatMap((it) => (mentioned.has(it) ? [it.name] : [])));
}
