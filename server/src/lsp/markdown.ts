import { harmless } from '../protocol/harmless.js';

const CODE = /`[^`]+`/;
const SIGN = /[\\`*_[\]<>&~#|$]/;
/** What turns a bare address into a link: `https://…`, `www.…`, `someone@…`. */
const ADDRESS = /:(?=\/\/)|(?<=www)\.|@/;
/** What makes a list or a rule of a paragraph. */
const OPENING = /^[-+]|(?<=^\d+)[.)]/;
const MARKUP = new RegExp([CODE, SIGN, ADDRESS, OPENING].map(({ source }) => source).join('|'), 'gi');

/** Keeps what stands between backticks as code, and lets nothing else become markup. */
export function asMarkdown(paragraph: string): string {
  return harmless(paragraph)
    .trim()
    .replace(MARKUP, (match) => {
      // Parsers disagree on whether an escaped backtick can lengthen a run of them.
      if (match === '`') return '&#96;';
      return match.length > 1 ? match : `\\${match}`;
    });
}
