import type { OutlineEntry } from '../../../protocol/editing.js';
import type { Declaration, Sketch, Statement } from './sketch.js';

/** An entry for each statement. A `var` holds its variables. */
export function outlineOf({ scan, statements, declarations }: Sketch): OutlineEntry[] {
  const byToken = new Map(declarations.map((declaration) => [declaration.token, declaration]));
  const entryOf = ({ kind, token, extent }: Declaration, whole = extent): OutlineEntry => ({
    label: scan.imageAt(token),
    kind,
    detail: scan.excerpt(kind === 'module' ? { from: token - 2, to: token - 1 } : { from: token + 1, to: extent.to }),
    span: scan.spanOf(whole),
    nameSpan: scan.spanAt(token),
  });
  return statements.map((statement: Statement) => {
    const { keyword, from, to } = statement;
    const common = { span: scan.spanOf(statement), nameSpan: scan.spanAt(from) };
    if (keyword === 'var') {
      const variables = scan.itemsOf({ from: from + 1, to }).flatMap((item) => byToken.get(item.from) ?? []);
      return { ...common, label: keyword, kind: 'section', children: variables.map((variable) => entryOf(variable)) };
    }
    const declaration = byToken.get(from + (keyword === 'import' ? 3 : 1));
    if (declaration && declaration.token < to) return entryOf(declaration, statement);
    return {
      ...common,
      label: scan.excerpt(statement) || keyword,
      kind: keyword === 'order' ? 'constraint' : 'property',
    };
  });
}
