import { harmless } from '../protocol/harmless.js';

/** For an attribute or an element, on one line. XML has no way to hold a control character or half a surrogate pair. */
export function escapeXml(text: string): string {
  return harmless(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
