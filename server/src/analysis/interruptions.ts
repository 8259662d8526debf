import type { Problem, Span } from '../protocol/problem.js';
import type { Progress } from '../protocol/progress.js';
import type { Answer } from '../protocol/result.js';
import { counted, grouped } from '../protocol/wording.js';
import type { Interruption, Setback } from './messages.js';

export const START_OF_FILE: Span = { start: 0, end: 0 };

const SHRINK = 'a variable order that keeps related variables together, or smaller ranges and fewer variables';

/** What ran out, what had grown by then, and what to try. */
export function explainSetback({ interruption, progress }: Setback): string {
  const where = progress ? ` while ${describeProgress(progress)}` : '';
  switch (interruption.cause) {
    case 'time':
      return `Time ran out${where}. Allow more time${progress?.nodes ? `, or try ${SHRINK}` : ''}.`;
    case 'memory':
      return `The diagrams outgrew ${grouped(interruption.megabytes)} MB${where}. Allow more memory, or try ${SHRINK}.`;
    case 'heap':
      return `Memory ran out${where}. The input is too large to hold once it is expanded: try a smaller one.`;
    case 'stack':
      return `The stack ran out${where}. A browser's is too small for deep nesting or thousands of variables: use VS Code on the desktop, or the command.`;
    case 'cancelled':
      return `The work was cancelled${where}.`;
    case 'death':
      return `The analysis stopped unexpectedly (${interruption.detail})${where}. Try again, with more free memory.`;
    case 'exception':
      return `Cofactor went wrong${where}: ${interruption.detail.replace(/\.$/, '')}. Please report this, with the file.`;
  }
}

/** "exploring the reachable states (iteration 12, 40,112 diagram nodes)". */
export function describeProgress({ activity, iteration, nodes }: Progress): string {
  const figures = [];
  if (iteration !== undefined) figures.push(`iteration ${grouped(iteration)}`);
  if (nodes > 0) figures.push(counted(nodes, 'diagram node'));
  return figures.length > 0 ? `${activity} (${figures.join(', ')})` : activity;
}

const SUMMARIES: Record<Interruption['cause'], string> = {
  time: 'out of time',
  memory: 'out of memory',
  heap: 'out of memory',
  stack: 'out of stack',
  cancelled: 'cancelled',
  death: 'stopped',
  exception: 'internal error',
};

export function undecidedAnswer(setback: Setback): Answer {
  return {
    verdict: 'undecided',
    summary: `undecided: ${SUMMARIES[setback.interruption.cause]}`,
    explanation: explainSetback(setback),
  };
}

/** The problem to report if it was our own fault that stopped the work. */
export function internalErrors(setback: Setback, span = START_OF_FILE): Problem[] {
  if (setback.interruption.cause !== 'exception') return [];
  return [{ severity: 'error', code: 'internal-error', message: explainSetback(setback), span }];
}
