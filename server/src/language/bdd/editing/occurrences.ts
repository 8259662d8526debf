import { pathOccurrence, type Occurrence } from '../../editing/text-index.js';
import { spanOf } from '../../shared/source.js';
import type { File } from '../generated/ast.js';
import { Scopes, isReference } from '../scopes.js';
import { nodesOf } from '../syntax-tree.js';
import { Namespace } from './namespaces.js';
import type { Local, Statement } from './sketch.js';

/** With the file's syntax tree, the compiler's scopes say which names are local. Without it, they are guessed. */
export function occurrencesIn(namespace: Namespace, root?: File): Occurrence[] {
  const { sketch } = namespace;
  const { scan } = sketch;
  const declaring = new Set(sketch.declarations.map(({ token }) => token));
  const bound = root && localBindings(root);
  const localAt = (statement: Statement, token: number): Local | undefined => {
    if (!bound) return declaring.has(token) ? undefined : sketch.likelyLocal(statement, token);
    const { start } = scan.spanAt(token);
    return sketch.locals.get(scan.indexFrom(bound.get(start) ?? start));
  };
  const found: Occurrence[] = [];
  for (const statement of sketch.statements) {
    /** Where the quantifiers of the statement last listed each name. */
    const listed = new Map<string, number>();
    for (let token = statement.from; token < statement.to; token++) {
      const member = scan.kindAt(token - 1) === '.' && memberAt(namespace, token);
      if (member) found.push(member);
      if (scan.kindAt(token) === 'STRING' && scan.kindAt(token - 1) === 'import')
        found.push(pathOccurrence(scan.spanAt(token), namespace.pathOf(scan.imageAt(token).slice(1, -1))));
      if (!namespace.isPlainName(token)) continue;
      const [name, span, local] = [sketch.nameAt(token), scan.spanAt(token), localAt(statement, token)];
      if (local) {
        const symbol = `${namespace.path} local ${local.token}`;
        found.push({
          span,
          symbol,
          kind: local.kind,
          declares: local.token === token,
          definition: { span: scan.spanAt(local.token) },
        });
      } else if (namespace.isBuiltIn(token)) {
        found.push({ span, symbol: `built-in ${name}`, declares: false, fixed: 'is built in' });
      } else {
        if (sketch.quantified.has(token)) listed.set(name, token);
        const home = sketch.globals.get(name)?.token ?? listed.get(name) ?? namespace.undeclared.get(name);
        const kind =
          namespace.kindOf(name) ??
          (sketch.declaresVariables || scan.kindAt(token + 1) === '(' ? undefined : 'variable');
        const definition = home === undefined ? undefined : { span: scan.spanAt(home) };
        found.push({ span, symbol: globalSymbol(namespace, name), kind, declares: declaring.has(token), definition });
      }
    }
  }
  return found;
}

/** An undeclared variable is one symbol even under different quantifiers, since those reach into definitions. */
function globalSymbol({ path }: Namespace, name: string): string {
  return `${path} global ${name}`;
}

function memberAt(namespace: Namespace, token: number): Occurrence | undefined {
  const { scan } = namespace.sketch;
  const isQuoted = scan.kindAt(token) === 'STRING';
  if (!isQuoted && scan.kindAt(token) !== 'ID') return undefined;
  const { start, end } = scan.spanAt(token);
  const span = isQuoted ? { start: start + 1, end: end - 1 } : { start, end };
  const name = namespace.memberAt(token);
  const owner = namespace.importBefore(token - 1);
  if (owner instanceof Namespace) {
    const definition = owner.placeOf(name);
    return { span, declares: false, symbol: globalSymbol(owner, name), kind: owner.kindOf(name), definition };
  }
  const isIndexed = scan.kindAt(token + 1) === '[' && /^\d+$/.test(scan.imageAt(token + 2));
  const index = isIndexed && scan.kindAt(token + 3) === ']' ? BigInt(scan.imageAt(token + 2)) : undefined;
  return owner && { span, declares: false, ...owner.meaningOf(name, isQuoted, index) };
}

/** For each use of a parameter or a counter, where that is declared. Both go by their offsets. */
function localBindings(root: File): Map<number, number> {
  const scopes = new Scopes(root);
  const bindings = new Map<number, number>();
  for (const reference of nodesOf(root).filter(isReference)) {
    const binding = scopes.bindingOf(reference);
    if (binding?.kind === 'local') bindings.set(spanOf(reference).start, spanOf(binding.name).start);
  }
  return bindings;
}
