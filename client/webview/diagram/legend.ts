import type { Diagram } from '../../../server/src/protocol/diagram.js';
import { html, svg } from '../dom.js';

/** What the lines of `diagram` mean. `lit` names the assignment whose path is lit. */
export function legendOf(diagram: Diagram, lit: string | undefined): HTMLElement[] {
  const { low, high } = diagram.legend ?? { low: '0, false', high: '1, true' };
  const negates = diagram.roots.some((root) => root.negates) || diagram.nodes.some((node) => node.negatesLow);
  const keys = [key(line('low-edge'), low), key(line('high-edge'), high)];
  if (negates) keys.push(key(svg('circle', { class: 'negation', cx: 22, cy: 5, r: 4 }), 'not'));
  if (lit !== undefined) keys.push(key(line('lit'), lit));
  return keys;
}

export function legendOfCounts({ nodes }: Diagram): HTMLElement {
  if (!nodes.some(({ count }) => count))
    return html('p', {}, ['No counts: a complement edge would count bits that spell no value.']);
  const title = 'The assignments to the variables from a node’s own down that lead from it to 1';
  return html('p', { title }, ['Numbers: solutions from there down']);
}

function line(style: string): SVGElement {
  return svg('path', { class: `edge ${style}`, d: 'M2 5 H28' });
}

function key(sample: SVGElement, meaning: string): HTMLElement {
  return html('span', {}, [svg('svg', { width: 30, height: 10 }, [sample]), meaning]);
}
