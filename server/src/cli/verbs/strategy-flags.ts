import { STRATEGY_CHOICES, type Strategy } from '../../protocol/strategy.js';
import type { Call, Flag } from '../flags.js';

function flagFor(name: string, part: keyof Strategy, purpose: string): Flag {
  return { name, value: 'METHOD', help: `${purpose}: ${STRATEGY_CHOICES[part].join(', ')}` };
}

export const REORDER_FLAG = flagFor('reorder', 'reorder', 'How the variable order improves on the way');

export const STRATEGY_FLAGS: readonly Flag[] = [
  flagFor('partition', 'partition', 'How transitions are stored and applied'),
  REORDER_FLAG,
  flagFor('start-order', 'startOrder', 'The variable order that a model starts from'),
];

export function strategyOf(call: Call): Strategy {
  return {
    partition: call.choice('partition', STRATEGY_CHOICES.partition) ?? 'auto',
    reorder: call.choice('reorder', STRATEGY_CHOICES.reorder) ?? 'auto',
    startOrder: call.choice('start-order', STRATEGY_CHOICES.startOrder) ?? 'auto',
  };
}
