/** What a language tells the formatter about its tokens, by their indices. */
export interface Style {
  /** A `heading` stands at the margin. An `entry` starts one of the parts of a section or of a `case`. */
  roleOf(index: number): 'heading' | 'entry' | undefined;
  /** Whether a space parts the token from the one before it on its line. */
  isSpaced(index: number): boolean;
  /** Whether later lines may line up under the token after this one. So they may after any punctuation bracket. */
  leadsIn(index: number): boolean;
}
