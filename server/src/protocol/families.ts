/** The kinds of diagram, as `size f as …` and `--as` spell them, with the names that people know them by. */
export const FAMILY_NAMES = {
  obdd: 'OBDD',
  zdd: 'ZDD',
  ofdd: 'OFDD',
  okfdd: 'OKFDD',
  fbdd: 'FBDD',
  parity_obdd: '⊕-OBDD',
  mtbdd: 'MTBDD',
  evbdd: 'EVBDD',
  bmd: 'BMD',
  star_bmd: '*BMD',
  hdd: 'HDD',
} as const;

export type FamilyKind = keyof typeof FAMILY_NAMES;

export const FAMILY_KINDS = Object.keys(FAMILY_NAMES) as readonly FamilyKind[];

/** These hold integers, and truth values as 0 and 1. The others hold truth values alone. */
export const NUMERIC_KINDS: readonly FamilyKind[] = ['mtbdd', 'evbdd', 'bmd', 'star_bmd', 'hdd'];

export function isFamilyKind(word: unknown): word is FamilyKind {
  return FAMILY_KINDS.some((kind) => kind === word);
}

/** How one family fares on a formula. */
export interface FamilySize {
  readonly kind: FamilyKind;
  /** Inner nodes. Absent if it did not fit in its budget. */
  readonly nodes?: number;
  /** It has only had a quick try so far. Asking again gives the next such family its whole budget. */
  readonly pending?: boolean;
}

/** The families side by side, with the one that is drawn. */
export interface FamilyComparison {
  readonly sizes: readonly FamilySize[];
  readonly drawn: FamilyKind;
}
