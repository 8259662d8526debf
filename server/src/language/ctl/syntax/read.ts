import type { ModelFile } from '../generated/ast.js';
import { CtlGeneratedSharedModule, CtlGeneratedModule } from '../generated/module.js';
import { PUNCTUATION_BRACKETS, type Brackets } from '../../shared/brackets.js';
import { Reader, type Lexing, type Reading } from '../../shared/reader.js';
import { HEADINGS, refineTokens } from './context.js';
import { explainCharacter, explainImpasse, resumeAfter } from './explanations.js';
import { preprocessorProblem } from './preprocessors.js';

export const BRACKETS: Brackets = new Map([...PUNCTUATION_BRACKETS, ['case', 'esac']]);

const reader = new Reader<ModelFile>({
  generatedShared: CtlGeneratedSharedModule,
  generated: CtlGeneratedModule,
  blockComment: { open: '/--', close: '--/' },
  brackets: BRACKETS,
  openConstructs: {
    heads: new Map(Object.entries({ '?': ':', array: 'of' })),
    // An array type ends at its `;`, so it makes no difference that it is taken to stay in its head.
    separators: new Set([':', ',', ...HEADINGS]),
    continues: (kind) => kind === '?',
  },
  omitContainers: true,
  refineTokens,
  explainImpasse,
  explainCharacter,
  resumeAfter,
});

export function readModel(text: string): Reading<ModelFile> {
  const reading = reader.read(asTyped(text));
  const cause = reading.root ? undefined : preprocessorProblem(reading.source);
  return cause ? { ...reading, problems: [cause] } : reading;
}

export function tokenizeModel(text: string): Lexing {
  return reader.tokenize(asTyped(text));
}

/** Undoes a typesetter's dashes and spaces, and a byte-order mark. Every character keeps its offset. */
function asTyped(text: string): string {
  return text.replace(/[\u2010-\u2013\u2212]/g, '-').replace(/[\u00A0\u2000-\u200B\u202F\u205F\u3000\uFEFF]/g, ' ');
}
