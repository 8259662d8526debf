import type { Preview } from '../../server/src/protocol/editor-preview.js';
import { FAMILY_NAMES, type FamilyComparison, type FamilySize } from '../../server/src/protocol/families.js';
import { grouped } from '../../server/src/protocol/wording.js';
import { html } from './dom.js';
import type { Send, View } from './view.js';
import { button } from './widgets/controls.js';
import { refill } from './widgets/focus.js';

/** "Compare representations": the size of the formula in each family. A click on one has it drawn. */
export class ComparisonView implements View {
  private readonly toggle = button('Compare representations', 'Show the size in every family of diagrams', () =>
    this.send({ type: 'compare', drawn: this.families.hidden ? 'obdd' : undefined }),
  );
  private readonly families = html('div', { class: 'families', role: 'group', 'aria-label': 'Inner nodes by family' });
  readonly element = html('section', { class: 'comparison' }, [this.toggle, this.families]);

  constructor(private readonly send: Send) {}

  show({ comparable, comparison }: Preview): boolean {
    const cards = comparison?.sizes.map((size) => this.card(size, comparison)) ?? [];
    this.toggle.ariaExpanded = String(!!comparison);
    this.families.hidden = !comparison;
    refill(this.families, cards);
    return !!comparable;
  }

  private card({ kind, nodes, pending }: FamilySize, { sizes, drawn }: FamilyComparison): HTMLButtonElement {
    const known = sizes.flatMap((size) => size.nodes ?? []);
    const card = button('', `Draw the ${FAMILY_NAMES[kind]}`, () => this.send({ type: 'compare', drawn: kind }));
    card.ariaPressed = String(kind === drawn);
    card.classList.toggle('least', nodes === Math.min(...known));
    card.append(
      html('span', {}, [FAMILY_NAMES[kind]]),
      html('b', {}, [nodes === undefined ? (pending ? '…' : 'too large') : grouped(nodes)]),
      html('meter', { value: nodes ?? 0, max: Math.max(1, ...known), 'aria-hidden': 'true' }),
    );
    return card;
  }
}
