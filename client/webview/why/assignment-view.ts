import type { Cursor, Preview } from '../../../server/src/protocol/editor-preview.js';
import { foldsSchema, type Folds, type FreeVariables } from '../../../server/src/protocol/why.js';
import { grouped } from '../../../server/src/protocol/wording.js';
import { html, type Child } from '../dom.js';
import type { Host } from '../host.js';
import type { SubjectMemory } from '../memory.js';
import type { View } from '../view.js';
import { QueryFrame } from '../widgets/query-frame.js';
import { valueBox } from '../widgets/values.js';
import { treeLegend } from './why-row.js';
import { WhyTree } from './why-tree.js';

type Path = NonNullable<Preview['path']>;

const VARIABLES_LISTED = 200;

/** The formulas of a statement under its counterexample or witness, and which variables matter to that. */
export class AssignmentView implements View {
  private readonly variables = html('dl', { class: 'matters', tabindex: 0 });
  private readonly tree = new WhyTree({ onFold: (path, operands) => this.fold(path, operands) });
  private readonly frame = new QueryFrame(
    html('section', { class: 'why' }, [this.variables, this.tree.element, treeLegend()]),
  );
  readonly element = this.frame.element;
  private readonly memory: SubjectMemory<Folds>;
  private shown?: { readonly path: Path; readonly cursor: Cursor };

  constructor(private readonly host: Host) {
    this.memory = host.memories.ofSubject('whyAssignment', foldsSchema);
  }

  show({ path, revision = 0 }: Preview, cursor?: Cursor): boolean {
    this.shown = path && cursor && { path, cursor: { ...cursor, revision } };
    void this.load();
    return this.shown !== undefined;
  }

  moveTo(cursor: Cursor): void {
    if (cursor.revision !== this.shown?.cursor.revision) return;
    this.shown = { ...this.shown, cursor };
    void this.load();
  }

  private get folds(): Folds {
    return this.memory.get(this.subject) ?? {};
  }

  private get subject(): unknown {
    return [this.shown?.cursor.uri, this.shown?.cursor.revision, this.shown?.path];
  }

  private fold(path: string, operands: number): void {
    this.memory.set(this.subject, { ...this.folds, [path]: operands });
    void this.load();
  }

  private async load(): Promise<void> {
    if (!this.shown) return;
    const { path, cursor } = this.shown;
    const params = { assignment: path.assignment, folds: this.folds };
    const reply = await this.frame.load(this.host.ask('whyAssignment', cursor, params));
    if (!reply) return;
    this.variables.replaceChildren(...describeVariables(path, reply.free));
    this.tree.show(reply.rows);
  }
}

function describeVariables({ name: role, assignment }: Path, free?: FreeVariables): HTMLElement[] {
  const names = new Set(free?.variables);
  const entry = (term: string, members: Path['assignment'], deciding: boolean, ...after: Child[]): HTMLElement[] => [
    html('dt', {}, [term]),
    html('dd', {}, [
      ...members.slice(0, VARIABLES_LISTED).map(([name, value]) => valueBox([`${name} = ${value}`], { deciding })),
      members.length > VARIABLES_LISTED ? `and ${grouped(members.length - VARIABLES_LISTED)} more. ` : undefined,
      ...after,
    ]),
  ];
  if (!free) return entry('With', assignment, false);
  const [kept, loose] = [false, true].map((isFree) => assignment.filter(([name]) => names.has(name) === isFree));
  const meaning =
    loose.length > 0
      ? `Whatever ${loose.length > 1 ? 'they are' : 'it is'}, this is still a ${role}.`
      : free.isMaximal
        ? `None: each variable has a value that would spoil this ${role}.`
        : 'None was found.';
  const doubt = free.isMaximal ? '' : ' There may be more: this check is answered without the BDD that would tell.';
  return [
    ...(kept.length > 0 ? entry('Matter', kept, true) : []),
    ...entry('Do not matter', loose, false, html('span', { class: 'remark' }, [meaning + doubt])),
  ];
}
