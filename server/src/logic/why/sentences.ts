import type { Phrase } from '../../protocol/why.js';
import { capitalised, counted, grouped } from '../../protocol/wording.js';
import type { Part } from './part.js';
import { rolesIn, searchOf, shownBy, type Ending, type Search } from './search.js';
import type { Timeline } from './timeline.js';

const LONGEST_QUOTE = 32;
const TOO_COSTLY = 'This run does not settle it, and the other paths are too costly to follow.';

/** "state 3", or "state 3, round 2" where the rounds of the loop differ. */
export function nameOfTime(timeline: Timeline, time: number): string {
  const round = timeline.roundAt(time);
  return `state ${grouped(timeline.stepAt(time) + 1)}${round > 0 ? `, round ${grouped(round + 1)}` : ''}`;
}

export function linkTo(timeline: Timeline, time: number): Phrase {
  return { text: nameOfTime(timeline, time), time: timeline.fold(time) };
}

/** Why a temporal operator has its value. `path` is what the model calls the paths that count. */
export function sentenceOn(timeline: Timeline, part: Part, time: number, path: string): Phrase[] {
  const search = searchOf(part);
  if (!search) return [];
  const ending = timeline.endingOf(part, search, time);
  const value = timeline.valueOf(part, time);
  const words =
    shownBy(search, ending) !== undefined
      ? onThisRun(timeline, part, search, ending, time)
      : [value === undefined ? TOO_COSTLY : onOtherPaths(part, search, value === true, path)];
  return words.map((word, i) => (typeof word !== 'string' ? word : { text: i > 0 ? word : capitalised(word) }));
}

function onThisRun(
  timeline: Timeline,
  part: Part,
  search: Search,
  { kind, distance }: Ending,
  time: number,
): (string | Phrase)[] {
  const { seeks, direction, bounds, isWeak } = search;
  const { goal, hold } = namesIn(part);
  const at = (steps: number): Phrase => linkTo(timeline, time + direction * steps);
  const place = distance === 0 ? ['in this state'] : ['in ', at(distance)];
  const [wanted, unwanted] = [String(seeks), String(!seeks)];
  if (kind === 'found') {
    const meanwhile =
      hold && distance > 0 ? `, and ${hold} is ${wanted} ${direction > 0 ? 'until' : 'since'} then` : '';
    return [`${goal} is ${wanted} `, ...place, `${meanwhile}.`];
  }
  if (kind === 'blocked') {
    const when = `${bounds ? 'within the bounds ' : ''}${direction > 0 ? 'by then' : 'since then'}`;
    return [`${hold ?? ''} is ${unwanted} `, ...place, `, and ${goal} has not been ${wanted} ${when}.`];
  }
  const from = bounds?.from ?? 0;
  const claim = isWeak ? `${hold ?? ''} is true` : `${goal} is ${unwanted}`;
  if (from > distance) return ['The run does not reach back so far.'];
  if (direction > 0 && distance < (bounds?.to ?? Infinity))
    return [`${claim} in every state from `, at(from), ' on, round the loop.'];
  if (from === distance) return [`${claim} `, ...place, '.'];
  const [first, last] = direction > 0 ? [from, distance] : [distance, from];
  const wraps = timeline.stepAt(time + direction * first) + distance - from >= timeline.run.states.length;
  return [`${claim} in every state from `, at(first), ' to ', at(last), wraps ? ', round the loop.' : '.'];
}

function onOtherPaths(part: Part, { seeks, bounds, isWeak, paths }: Search, value: boolean, path: string): string {
  const { goal, hold } = namesIn(part);
  const claim = (): string => {
    if (part.op.endsWith('X')) return `${goal} is ${String(value)} in the next state`;
    const window = bounds ? `, ${bounds.from} to ${counted(bounds.to, 'step')} ahead` : '';
    if (!hold) return `${goal} ${value === seeks ? 'becomes' : 'stays'} ${String(value)}${window}`;
    if (isWeak)
      return `${hold} ${value ? `stays true for ever or until ${goal} is` : `is false before ${goal} is true`}`;
    return `${hold} ${value ? 'lasts' : 'does not last'} until ${goal} is true${window}`;
  };
  return value === (paths === 'all')
    ? `On every ${path} from here, ${claim()}.`
    : `On some ${path} from here, ${claim()}. This run does not show it.`;
}

function namesIn(part: Part): { goal: string; hold?: string } {
  const { goal, hold } = rolesIn(part);
  const name = ({ text }: Part, ifTooLong: string): string => (text.length > LONGEST_QUOTE ? ifTooLong : `\`${text}\``);
  return { goal: name(goal, hold ? 'its right side' : 'its operand'), hold: hold && name(hold, 'its left side') };
}
