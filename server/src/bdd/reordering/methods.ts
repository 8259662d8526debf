import type { ReorderingMethodName } from '../../protocol/strategy.js';
import { siftWithinBlocks } from './block-sifting.js';
import { exactOrder } from './exact-order.js';
import type { GroupOrder } from './group-order.js';
import { siftBySample } from './sample-sifting.js';
import { sift } from './sifting.js';
import { permuteWindows } from './window-permutation.js';

/** Leaves the diagram no larger than it was, memory allowing. */
export type ReorderingMethod = (order: GroupOrder) => void;

export const REORDERING_METHODS: Readonly<Record<ReorderingMethodName, ReorderingMethod>> = {
  sift,
  sample: siftBySample,
  block: siftWithinBlocks,
  window: permuteWindows,
  exact: exactOrder,
};
