import { statusOf } from '../../protocol/editor-status.js';
import type { FileTests, Test, TestsParams } from '../../protocol/editor-tests.js';
import type { Question, QuestionKind, Result } from '../../protocol/result.js';
import type { OpenFile } from '../files/open-file.js';
import { complaintsOf, messageWithRun } from './diagnostics.js';

/** The kinds that get a verdict, each with what tells it from another about the same text. */
const PREFIXES: Readonly<Partial<Record<QuestionKind, string>>> = {
  valid: 'valid ',
  sat: 'sat ',
  unsat: 'unsat ',
  equivalence: '',
  entailment: '',
  ctl: '',
  ltl: '',
  psl: '',
  invariant: 'INVARSPEC ',
  trace: 'TRACE ',
};

export async function testsOf(file: OpenFile, { run }: TestsParams, unwanted: AbortSignal): Promise<FileTests | null> {
  const { version } = file.document;
  const stop = (): void => file.stopCheck();
  if (run) unwanted.addEventListener('abort', stop);
  if (run && !file.currentCheck?.running) await file.check();
  const isKnown = await file.until(() => file.settled || (!run && file.questions.length > 0));
  unwanted.removeEventListener('abort', stop);
  if (!isKnown) return null;
  const tests = file.questions.flatMap((question, index) => testOf(question, file.results.at(index)));
  const complaints = file.questions.length === 0 ? complaintsOf(file) : [];
  const error = complaints.find(({ severity, code }) => severity === 'error' || code === 'undecided');
  return { version, tests, error: error && { message: error.message, span: error.span } };
}

function testOf({ kind, name, text, instance, span }: Question, result: Result | undefined): Test[] {
  const prefix = PREFIXES[kind];
  if (prefix === undefined) return [];
  const outcome = result && {
    status: statusOf(result),
    explanation: messageWithRun(result.explanation, result.trace),
  };
  const label = name === undefined || kind === 'trace' ? prefix + text : name;
  return [{ label, instance: instance === 'main' ? undefined : instance, span, outcome }];
}
