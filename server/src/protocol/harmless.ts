/** Control characters, and the marks that turn text around, could drive a terminal or disguise what is shown. */
export const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Each unprintable character becomes one that is not, so that columns stay where they were. */
export function harmless(text: string): string {
  return text.replace(UNPRINTABLE, (character) => (character === '\t' ? ' ' : '\ufffd'));
}
