import type { Fix, Problem, TextEdit } from '../../../protocol/problem.js';
import { quoted } from '../../../protocol/wording.js';
import { insertion } from '../../shared/edits.js';
import { Layout } from '../../shared/repairs/layout.js';
import type { Proposal } from '../../shared/repairs/proposal.js';
import { touches } from '../../shared/source.js';
import type { Elaboration } from '../compile.js';
import type { Instance } from '../names/entity.js';
import { PLACES } from '../syntax/placement.js';
import { termsOf, type Statement } from '../syntax/statement.js';
import { forEachTerm, type Term } from '../syntax/term.js';
import { writtenModules } from './passages.js';
import { armsOf } from './uses.js';

/** Past this many, the values of other arms are not tried. */
const MOST_BORROWED = 4;

interface Gap {
  readonly term: Term;
  readonly statement: Statement;
  readonly scope: Instance;
}

/** The ways to mend a `case-not-exhaustive`, each by a last arm for all that is left. */
export function armProposals(elaboration: Elaboration, { span }: Problem): Proposal[] {
  const gap = gapsAt(span.start, elaboration).at(0);
  if (!gap) return [];
  const layout = new Layout(elaboration.source);
  const fixOf = (value: string): Fix => ({
    title: `Add the arm ${quoted(`TRUE : ${value};`)}`,
    edits: [lastArm(value, gap.term, layout)],
  });
  // Other gaps of the statement were there before, though only one of them is reported at a time.
  const answersFor = ({ code }: Problem): boolean => code !== 'case-not-exhaustive';
  return defaultsFor(gap, elaboration).map((values) => ({
    variants: values.map(fixOf),
    answersFor,
    mayCauseFaults: true,
  }));
}

function gapsAt(offset: number, { hierarchy }: Elaboration): Gap[] {
  const gaps: Gap[] = [];
  for (const scope of writtenModules(hierarchy)) {
    for (const statement of scope.statements) {
      for (const root of termsOf(statement).filter(({ span }) => touches(span, offset))) {
        forEachTerm(
          root,
          (term) => term.kind === 'case' && term.span.start === offset && gaps.push({ term, statement, scope }),
        );
      }
    }
  }
  // A `? :` may start with the `case`.
  return gaps.reverse();
}

/** One list for each fix, with the likeliest value first. */
function defaultsFor({ term, statement, scope }: Gap, { lowering, source }: Elaboration): string[][] {
  const meaningOf = (part: Term): ReturnType<typeof lowering.operand>['meaning'] | undefined =>
    lowering.problems.attempt(() => lowering.operand(part, { scope, place: PLACES.definition }).meaning);
  const isConstant = (arm: Term): boolean => {
    const meaning = meaningOf(arm);
    return meaning?.kind === 'scalar' && meaning.expression.op === 'constant';
  };
  const arms = armsOf(term);
  const borrowed = [...arms.filter(isConstant), ...arms.filter((arm) => !isConstant(arm))]
    .slice(0, MOST_BORROWED)
    .map(({ span }) => source.oneLine(span));
  const meaning = meaningOf(term);
  const sort = meaning?.kind === 'array' ? undefined : meaning?.sort;
  // In a constraint, `FALSE` would forbid all that the arms do not speak of.
  const truths = 'condition' in statement ? ['TRUE', 'FALSE'] : ['FALSE', 'TRUE'];
  const fresh =
    sort === 'boolean' ? truths.map((truth) => [truth]) : [[...(sort === 'integer' ? ['0'] : []), ...borrowed]];
  const keepsValue = statement.kind === 'assignment' && statement.moment === 'next' && isValueOf(statement.value, term);
  return keepsValue ? [[source.oneLine(statement.target.span)], ...fresh] : fresh;
}

function isValueOf(whole: Term, part: Term): boolean {
  return whole === part || (whole.kind === 'case' && armsOf(whole).some((arm) => isValueOf(arm, part)));
}

/** Laid out as the arm above it, if that has a line of its own. */
function lastArm(value: string, { span, operands }: Term, layout: Layout): TextEdit {
  const end = layout.endOfTokenBefore(span.end - 'esac'.length);
  const conditions = operands.filter((_, i) => i % 2 === 0);
  const colons = conditions.map((condition) => layout.before(layout.find(/:/, condition.span.end)));
  const lead = layout
    .before(conditions[conditions.length - 1].span.start)
    .replace(/[\s(]*\($/, (open) => open.split('(')[0]);
  if (/[;:](?!=)/.test(lead)) return insertion(end, ` TRUE : ${value};`);
  const indentation = lead.replace(/[^\t]/g, ' ');
  const last = colons[colons.length - 1];
  const isAligned = colons.length > 1 && colons.every(({ length }) => length === last.length) && last.startsWith(lead);
  const head = isAligned ? 'TRUE'.padEnd(last.length - lead.length - 1) : 'TRUE';
  return layout.after(end, indentation, [`${head}${/\s$/.test(last) ? ' ' : ''}: ${value};`]);
}
