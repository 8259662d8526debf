export const REORDERING_METHOD_NAMES = ['sift', 'sample', 'block', 'window', 'exact'] as const;
export type ReorderingMethodName = (typeof REORDERING_METHOD_NAMES)[number];

/** How the work is done. No answer depends on it, nor the length of a shortest run. */
export const STRATEGY_CHOICES = {
  /** How the transition relation is stored and applied. */
  partition: ['auto', 'monolithic', 'iwls95', 'rtl', 'group', 'hierarchical', 'chaining', 'saturation'],
  /** How the variable order is improved while diagrams grow. */
  reorder: ['auto', 'none', ...REORDERING_METHOD_NAMES],
  /** The variable order that a model starts from. */
  startOrder: ['auto', 'declared', 'structural', 'reversed'],
} as const;

export type Strategy = { readonly [Part in keyof typeof STRATEGY_CHOICES]: (typeof STRATEGY_CHOICES)[Part][number] };
