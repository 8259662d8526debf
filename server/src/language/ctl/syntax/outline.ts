import type { Variable } from '../../../logic/expression.js';
import type { Span } from '../../../protocol/problem.js';
import { insertion, lineEndOf } from '../../shared/edits.js';
import type { ImportedFile } from '../../shared/library.js';
import { errorAt, type ProblemList } from '../../shared/problem-list.js';
import { spanOf, type Source } from '../../shared/source.js';
import type * as ast from '../generated/ast.js';
import { refuse } from '../wording.js';
import { declarationOf, declaredName, plainName, symbolOf } from './declarations.js';
import { circuitModule } from './imported-circuit.js';
import { checkPlacement, PLACES, type Place } from './placement.js';
import {
  termsInType,
  type Identifier,
  type Module,
  type Outline,
  type PropertyStatement,
  type Statement,
  type TraceBlock,
} from './statement.js';
import { termOf, termOfPath } from './term-builder.js';
import type { Term } from './term.js';

export const ROLES = { VAR: 'state', IVAR: 'input', FROZENVAR: 'frozen' } as const;
const CONSTRAINTS = {
  INIT: 'INIT',
  INVAR: 'INVAR',
  TRANS: 'TRANS',
  FAIRNESS: 'fairness',
  JUSTICE: 'fairness',
} as const;
const NOT_IN_KRIPKE = ['VariableSection', 'AssignSection', 'Inclusion'];

/** What becomes one statement. */
type Part =
  | ast.Declaration
  | ast.Define
  | ast.Assign
  | Exclude<ast.Section, ast.VariableSection | ast.DefineSection | ast.AssignSection>;

/** Gives the file whose quoted name stands at `span`. */
type OpenFile = (span: Span) => ImportedFile;

/** Nothing if a part of the file cannot be read, since errors about its names would then be echoes. */
export function outlineOf(
  file: ast.ModelFile,
  source: Source,
  problems: ProblemList,
  open: OpenFile,
): Outline | undefined {
  const reader = new OutlineReader(source, problems, open);
  for (const item of file.items) reader.read(item);
  const { modules, circuits, traces } = reader;
  return reader.complete ? { modules: [...circuits, ...modules], traces } : undefined;
}

class OutlineReader {
  readonly modules: Module[] = [];
  readonly traces: TraceBlock[] = [];
  /** Apart from `modules`, since the sections after an `IMPORT` belong to the module before it. */
  readonly circuits: Module[] = [];
  complete = true;

  constructor(
    private readonly source: Source,
    private readonly problems: ProblemList,
    private readonly openFile: OpenFile,
  ) {}

  read(item: ast.Item): void {
    this.attempt(() => {
      if (item.$type === 'ModuleHeading') this.open(moduleOf(item));
      else if (item.$type === 'Kripke') this.open(kripkeModule(item));
      else if (item.$type === 'TraceBlock') this.traces.push(traceOf(item));
      else if (item.$type === 'Import') this.readImport(item);
      else this.readSection(item);
    });
  }

  private readImport(node: ast.Import): void {
    const [path, name] = [node.file, node.name].map(identifierOf);
    if (!path.text.startsWith('"')) refuse(path.span, 'syntax', 'The name of the file goes in double quotes.');
    this.circuits.push(circuitModule(name, this.openFile(path.span), this.problems));
  }

  private attempt(work: () => void): void {
    const done = this.problems.attempt(() => {
      work();
      return true;
    });
    if (!done) this.complete = false;
  }

  private open(module: Module): void {
    const first = this.modules.at(0);
    this.modules.push(module);
    if (first && (first.kripke ?? module.kripke)) {
      refuse(module.span, 'misplaced-section', 'A file has either modules or one `KRIPKE`. Move this to another file.');
    }
  }

  private readSection(section: ast.Section): void {
    const { statements, kripke } = this.modules.at(-1) ?? this.missingHeading(section);
    if (kripke && NOT_IN_KRIPKE.includes(section.$type)) {
      const message = 'A `KRIPKE` has only its states and labels. Use `MODULE main` for a model with variables.';
      refuse(keywordOf(section), 'misplaced-section', message);
    }
    const role = section.$type === 'VariableSection' ? ROLES[section.keyword] : 'state';
    for (const part of partsOf(section)) this.attempt(() => statements.push(this.statement(part, role)));
  }

  private statement(node: Part, role: Variable['role']): Statement {
    switch (node.$type) {
      case 'Declaration':
        return this.declaration(node, role);
      case 'Define':
        return { kind: 'definition', name: declaredName(node.name), value: this.term(node.value, PLACES.definition) };
      case 'Assign':
        return this.assignment(node);
      case 'ConstantsSection':
        return { kind: 'constants', names: node.names.map(termOfPath).map(symbolOf) };
      case 'Inclusion':
        return { kind: 'isa', module: identifierOf(node.module) };
      case 'ConstraintSection': {
        const kind = CONSTRAINTS[node.keyword];
        return { kind, condition: this.term(node.condition, PLACES[kind]), span: spanOf(node) };
      }
      case 'CompassionSection': {
        const [request, response] = [node.request, node.response].map((side) => this.term(side, PLACES.fairness));
        return { kind: 'compassion', request, response };
      }
      case 'Specification':
        return this.property(node);
    }
  }

  /** Reports the lack, and goes on as if the heading were there. */
  private missingHeading(section: ast.Section): Module {
    const span = keywordOf(section);
    const lineEnd = lineEndOf(this.source.text);
    const edits = [insertion(span.start, `MODULE main${lineEnd}`)];
    const message = 'This section is in no module. A model starts with `MODULE main`, or with `KRIPKE`.';
    this.problems.add(errorAt(span, 'misplaced-section', message, [{ title: 'Add `MODULE main`', edits }]));
    this.complete = false;
    this.modules.push({ name: { text: 'main', span }, span, parameters: [], statements: [] });
    return this.modules[0];
  }

  private declaration(node: ast.Declaration, role: Variable['role']): Statement {
    const statement = declarationOf(node, role);
    if (statement.kind === 'instance') statement.actuals.forEach((term) => this.placed(term, PLACES.argument));
    else for (const term of termsInType(statement.type)) this.placed(term, PLACES.type);
    return statement;
  }

  private assignment(node: ast.Assign): Statement {
    const moment = node.moment ?? 'always';
    const target = this.placed(termOfPath(node.target), PLACES.target);
    return { kind: 'assignment', moment, target, value: this.term(node.value, PLACES[moment]), span: spanOf(node) };
  }

  private property(node: ast.Specification): PropertyStatement {
    const common = {
      kind: 'property',
      name: node.name && plainName(node.name),
      context: node.context && plainName(node.context),
      text: this.source.oneLine(spanOf(node.body)),
      span: spanOf(node),
    } as const;
    const { keyword, body } = node;
    if (body.$type === 'PslFormula') return { ...common, asks: 'psl', terms: [] };
    if (body.$type === 'Distance') {
      const terms = [body.from, body.to].map((end) => this.term(end, PLACES.compute));
      return { ...common, asks: body.extreme === 'MIN' ? 'min' : 'max', terms };
    }
    const asks = keyword === 'LTLSPEC' ? 'ltl' : keyword === 'INVARSPEC' ? 'invariant' : 'ctl';
    return { ...common, asks, terms: [this.term(body, PLACES[asks])] };
  }

  private term(node: ast.Chain | ast.ArrayLiteral, place: Place): Term {
    return this.placed(termOf(node), place);
  }

  private placed(term: Term, place: Place): Term {
    checkPlacement(term, place, this.problems);
    return term;
  }
}

function identifierOf(node: ast.Identifier): Identifier {
  return { text: node.text, span: spanOf(node) };
}

function keywordOf(node: ast.Item): Span {
  const { start } = spanOf(node);
  return { start, end: start + `${node.$cstNode?.text ?? ''} `.search(/\W/) };
}

function partsOf(section: ast.Section): readonly Part[] {
  if (section.$type === 'VariableSection') return section.declarations;
  if (section.$type === 'DefineSection') return section.definitions;
  return section.$type === 'AssignSection' ? section.assignments : [section];
}

function moduleOf(heading: ast.ModuleHeading): Module {
  const parameters = heading.parameters.map(identifierOf);
  return { name: identifierOf(heading.name), span: spanOf(heading), parameters, statements: [] };
}

function kripkeModule(node: ast.Kripke): Module {
  const span = keywordOf(node);
  const states = node.states.map(({ name, labels, successors }) => ({
    name: identifierOf(name),
    labels: labels.map(identifierOf),
    successors: successors.map(identifierOf),
  }));
  const kripke = { initial: node.initial.map(identifierOf), states, span: spanOf(node) };
  return { name: { text: 'main', span }, span, parameters: [], statements: [], kripke };
}

function traceOf(node: ast.TraceBlock): TraceBlock {
  const lines = node.lines.map((line) => ({
    keyword: line.keyword,
    entries: line.entries.map(({ variable, value }) => ({
      variable: plainName(variable),
      value: termOf(value),
    })),
    span: spanOf(line),
  }));
  return { name: identifierOf(node.name), forbidden: node.forbidden, lines, span: spanOf(node) };
}
