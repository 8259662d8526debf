import type { Answer, Verdict } from './result.js';

/** How a question stands, as the editor shows it. A vacuous property has a status of its own, so it never looks good. */
export type Status = Verdict | 'vacuous' | 'value' | 'pending';

/** Each status has a shape as well as a colour. */
export const STATUS_SIGNS: Readonly<Record<Status, string>> = {
  holds: '✓',
  fails: '✗',
  vacuous: '∅',
  undecided: '?',
  unsupported: '–',
  value: '=',
  pending: '…',
};

export function statusOf(answer: Answer): Status {
  return answer.vacuous ? 'vacuous' : (answer.verdict ?? 'value');
}
