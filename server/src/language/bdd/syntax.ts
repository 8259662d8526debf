import { Reader } from '../shared/reader.js';
import { kindOf } from '../shared/tokens.js';
import type { File } from './generated/ast.js';
import { BddGeneratedModule, BddGeneratedSharedModule } from './generated/module.js';
import { CLAUSE_WORDS } from './keywords.js';
import { splitStatements } from './statement-ends.js';
import { explainCharacter, explainImpasse } from './syntax-messages.js';

export const formulaReader = new Reader<File>({
  generatedShared: BddGeneratedSharedModule,
  generated: BddGeneratedModule,
  blockComment: { open: '/*', close: '*/' },
  openConstructs: {
    heads: new Map(Object.entries({ if: 'else', exists: ':', forall: ':', '∃': ':', '∀': ':', all: ':', any: ':' })),
    separators: new Set([',', ':', ':=', '==', '|=', '⊨', 'then', 'else', 'for', 'where', ...CLAUSE_WORDS]),
    continues: (kind, previous) => kind === 'if' && previous === 'else',
  },
  refineTokens: splitStatements,
  explainImpasse,
  explainCharacter,
  resumeAfter({ tokens, index }) {
    // A `;` with text may stand inside brackets; one that ends a line never does.
    const end = tokens.findIndex((token, i) => i >= index && kindOf(token) === ';' && token.image === '');
    return end < 0 ? undefined : end + 1;
  },
});
