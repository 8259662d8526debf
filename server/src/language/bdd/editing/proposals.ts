import type { Proposal } from '../../../protocol/editing.js';
import { words } from '../../editing/completion.js';
import type { Cursor } from '../../editing/text-index.js';
import { TRUTH_WORDS, isKeyword } from '../keywords.js';
import { endsOperand } from '../statement-ends.js';
import { Namespace } from './namespaces.js';
import type { Declaration, Sketch, Statement } from './sketch.js';
import { CLAUSES, FAMILIES, OPERANDS, OPERATORS, PROPERTIES, STATEMENTS } from './vocabulary.js';

/** A new name follows these. */
const INTRODUCING = new Set(['var', 'let', 'const', 'import', 'all', 'any', 'for']);

export function proposalsAt(namespace: Namespace, { previous, span }: Cursor): readonly Proposal[] {
  const { sketch } = namespace;
  const { scan } = sketch;
  const word = span.start < span.end ? scan.indexFrom(span.start) : undefined;
  const statement = sketch.statements.findLast(({ from }) => from <= previous);
  const after = wordAt(sketch, previous);
  if (after === '.') return membersOf(namespace.importBefore(previous));
  const open = scan.openIn({ from: statement?.from ?? 0, to: previous + 1 });
  const isComplete = endsOperand(after) && open.length === 0;
  if (
    !statement ||
    after === ';' ||
    (isComplete && scan.hasLineBreak({ start: scan.spanAt(previous).end, end: span.start }))
  ) {
    const goingOn = statement && after !== ';' ? continuationsOf(sketch, statement, previous, open) : [];
    const awaited = goingOn.filter(({ label }) => label === 'then' || label === 'else');
    return [...awaited, ...STATEMENTS, ...namesOf(namespace, word), ...OPERANDS];
  }
  const { keyword, from } = statement;
  const before = { from, to: previous + 1 };
  if (keyword === 'import') return after === 'STRING' ? words('keyword', 'as') : [];
  if (after === 'as') return FAMILIES;
  if (INTRODUCING.has(after) || (keyword === 'var' && open.length === 0 && after !== ':' && after !== '..')) return [];
  if ((keyword === 'let' || keyword === 'const') && scan.find('=', before) === undefined) return [];
  if (keyword === 'var' && scan.kindAt(open[0]) === '{')
    return namesOf(namespace, word).filter(({ kind }) => kind === 'value');
  if (INTRODUCING.has(wordAt(sketch, previous - 1))) return words('keyword', 'in');
  if (endsOperand(after)) return [...OPERATORS, ...continuationsOf(sketch, statement, previous, open)];
  const locals = statement.locals.filter(
    (local) => local.from <= previous + 1 && previous < local.to && local.token !== word,
  );
  return [
    ...(after === 'check' ? PROPERTIES : []),
    ...(['=', '!=', '≠', ':='].includes(after) ? valuesBefore(namespace, previous) : []),
    ...locals.toReversed().map(({ token, kind }) => ({ label: scan.imageAt(token), kind, detail: kind })),
    ...namesOf(namespace, word),
    ...OPERANDS,
  ];
}

/** The kind of a token. A keyword that nothing follows yet has been taken for a name, which is undone here. */
function wordAt({ scan, globals }: Sketch, token: number): string {
  const image = scan.imageAt(token);
  return isKeyword(image) && !globals.has(image) && scan.kindAt(token - 1) !== '.' ? image : scan.kindAt(token);
}

/** The words that go on with what the statement has begun. */
function continuationsOf(
  { scan }: Sketch,
  { keyword, from }: Statement,
  previous: number,
  open: readonly number[],
): Proposal[] {
  const kinds = Array.from({ length: previous - from }, (_, i) => scan.kindAt(from + i));
  const count = (wanted: string): number => kinds.filter((kind) => kind === wanted).length;
  const isAmongCounters = kinds.lastIndexOf('in') > Math.max(kinds.lastIndexOf(':'), kinds.lastIndexOf('where'));
  const next = [
    count('if') > count('then') && 'then',
    count('then') > count('else') && 'else',
    isAmongCounters && (kinds.at(-1) === ',' ? 'in' : 'where'),
    open.length > 0 || ['over', 'at', 'with'].some((clause) => kinds.includes(clause)) ? 'for' : undefined,
    open.length === 0 && CLAUSES[keyword],
  ];
  return next.flatMap((list) => (list ? words('keyword', list) : []));
}

/** `word` is the token that is being typed, which introduces no variable. */
function namesOf({ sketch, undeclared }: Namespace, word?: number): Proposal[] {
  const declared = [...sketch.globals.values()].filter(({ token }) => token !== word);
  const others = [...undeclared].filter(([name, token]) => token !== word && !isKeyword(name));
  return [
    ...declared.map((declaration) => proposalOf(sketch, declaration)),
    ...others.map(([label]): Proposal => ({ label, kind: 'variable' })),
  ];
}

function proposalOf({ scan }: Sketch, { kind, token, extent, specifier }: Declaration): Proposal {
  const detail = specifier ?? scan.excerpt({ from: token + 1, to: extent.to }).replace(/^[:=] ?/, '');
  return { label: scan.imageAt(token), kind, detail: detail || (kind === 'variable' ? 'boolean' : undefined) };
}

function membersOf(owner: ReturnType<Namespace['importBefore']>): Proposal[] {
  if (!(owner instanceof Namespace)) return owner?.proposals() ?? [];
  return [...namesOf(owner), ...words('variable', 'in out')];
}

/** Those of the variable before `sign`. An imported one has its values in its own file. */
function valuesBefore(namespace: Namespace, sign: number): Proposal[] {
  const { scan } = namespace.sketch;
  let token = sign - 1;
  while (scan.kindAt(token) === ']') token = scan.partnerOf(token) - 1;
  let start = token;
  while (scan.kindAt(start - 1) === '.') start -= 2;
  const owner = start < token ? namespace.importBefore(token - 1) : namespace;
  const values = owner instanceof Namespace ? owner.sketch.globals.get(namespace.memberAt(token))?.values : undefined;
  const prefix = scan.excerpt({ from: start, to: token });
  const detail = `a value of ${prefix}${scan.imageAt(token)}`;
  return (values ?? []).map((value) => ({
    label: TRUTH_WORDS.has(value) ? value : prefix + value,
    kind: 'value',
    detail,
    preferred: true,
  }));
}
