import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inSight, initiallyOpen, isInner, unfold } from '../../client/webview/diagram/folding.js';
import { classesAlong } from '../../client/webview/diagram/drawing.js';
import { markingOf, pathOf } from '../../client/webview/diagram/path.js';
import { sceneOf, type Scene, type Shape } from '../../client/webview/diagram/scene.js';
import { comparator, diagramOf, names } from './diagrams.js';

const VARIABLES = names(5);
const truthTable = fc.array(fc.boolean(), { minLength: 32, maxLength: 32 });
const values = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });
const SEEDED = { seed: 7, numRuns: 200 };

const lookUp = (table: boolean[]) => (x: boolean[]) => table[x.reduce((row, bit) => 2 * row + Number(bit), 0)];
const assigned = (x: boolean[]) => x.map((value, i) => [`x${i}`, String(value)] as const);

function draw(diagram, assignment?) {
  const path = pathOf(diagram, assignment);
  const marking = markingOf(diagram, path);
  const scene = sceneOf(diagram, marking, { open: initiallyOpen(diagram, path) });
  for (const shape of scene.shapes) shape.lit = marking.node(shape.target)?.class === 'lit';
  for (const segment of scene.segments) segment.lit = classesAlong(segment, marking) === 'lit';
  return scene;
}

/** Reads the picture as a person would: along the lines, from a root to a terminal. */
function walk(scene: Scene, root: string, x: boolean[]) {
  const taken = [];
  let at = scene.shapes.find((shape) => shape.kind === 'root' && shape.name === root) as Shape;
  while (at.kind !== 'terminal') {
    const branch = at.kind === 'node' ? (x[VARIABLES.indexOf(at.name)] ? 'high' : 'low') : undefined;
    const ways = scene.segments.filter((way) => way.from === at && (!branch || way.edges[0].branch === branch));
    expect(ways).toHaveLength(1);
    taken.push(ways[0]);
    at = ways[0].to;
  }
  return { value: at.label === '1', taken };
}

describe('the picture', () => {
  test('shows the functions, and lights the edges that the assignment takes and no others', () => {
    const property = fc.property(truthTable, truthTable, values, (first, second, x) => {
      const [f, g] = [lookUp(first), lookUp(second)];
      const scene = draw(diagramOf(VARIABLES, { f, g }), assigned(x));
      const walks = [walk(scene, 'f', x), walk(scene, 'g', x)];
      expect(walks.map(({ value }) => value)).toEqual([f(x), g(x)]);
      const taken = new Set(walks.flatMap((way) => way.taken));
      expect(scene.segments.map(({ lit }) => lit)).toEqual(scene.segments.map((segment) => taken.has(segment)));
    });
    fc.assert(property, SEEDED);
  });

  test('gives each variable one rank, and lets nothing overlap or leave the sheet', () => {
    const property = fc.property(truthTable, (table) => {
      const { shapes, ranks, width } = draw(diagramOf(VARIABLES, { f: lookUp(table) }));
      for (const shape of shapes) {
        if (shape.kind === 'node') expect(ranks.find(({ y }) => y === shape.y)?.variable).toBe(shape.name);
        expect(shape.x - shape.width / 2).toBeGreaterThan(0);
        expect(shape.x + shape.width / 2).toBeLessThan(width);
        const touching = shapes.filter(
          (other) => other.y === shape.y && Math.abs(other.x - shape.x) <= (other.width + shape.width) / 2,
        );
        expect(touching).toHaveLength(1);
      }
    });
    fc.assert(property, SEEDED);
  });

  test('never crosses the lines from the roots', () => {
    const property = fc.property(truthTable, truthTable, (first, second) => {
      const { segments } = draw(diagramOf(VARIABLES, { f: lookUp(first), g: lookUp(second) }));
      const [f, g] = segments.filter(({ from }) => from.kind === 'root');
      expect((f.from.x - g.from.x) * (f.to.x - g.to.x)).toBeGreaterThanOrEqual(0);
    });
    fc.assert(property, SEEDED);
  });

  test('of a constant is its root and one terminal', () => {
    const { shapes } = draw(diagramOf([], { top: () => true }));
    expect(shapes.map(({ label }) => label)).toEqual(['top', '1']);
  });

  test('lights nothing without an assignment', () => {
    const { shapes, segments } = draw(comparator(2));
    expect([...shapes, ...segments].some(({ lit }) => lit)).toBe(false);
  });

  test('of a long chain grows in step with it', () => {
    const variables = names(500);
    const nodes = variables.map((_, rank) => ({ rank, branches: { low: false, high: rank < 499 ? rank + 1 : true } }));
    const { shapes } = draw({ variables, roots: [{ name: 'all', target: 0 }], nodes, nodeCount: 500 });
    expect(shapes.length).toBeLessThan(1010);
  });
});

describe('a diagram that is not reduced', () => {
  const leaf = (value) => ({ rank: 2, value });
  const fork = (rank, low, high) => ({ rank, branches: { low, high } });

  test('keeps the leaves of a tree in their order, in one layer with the terminals', () => {
    const nodes = [leaf('c'), leaf('b'), leaf('a'), fork(1, 2, 1), fork(1, 0, true), fork(0, 3, 4)];
    const { shapes } = sceneOf({ variables: names(2), roots: [{ name: 'f', target: 5 }], nodes, nodeCount: 6 }, {});
    const leaves = shapes.filter(({ kind }) => kind === 'terminal').sort((a, b) => a.x - b.x);
    expect(leaves.map(({ label }) => label)).toEqual(['a', 'b', 'c', '1']);
    expect(new Set(leaves.map(({ y }) => y)).size).toBe(1);
  });

  test('needs no roots, and no nodes', () => {
    const forest = { variables: names(2), roots: [], nodes: [fork(1, false, true), fork(0, 0, 0)], nodeCount: 2 };
    expect(sceneOf(forest, {}).segments).toHaveLength(4);
    expect(sceneOf({ ...forest, nodes: [], nodeCount: 0 }, {}).width).toBeGreaterThan(0);
  });
});

describe('folding', () => {
  const large = comparator(8);
  const drawn = (open) => [...inSight(large, open).keys()].filter(isInner);

  test('leaves up to 500 nodes alone', () => {
    const { shapes } = draw(comparator(7));
    expect(shapes.filter(({ kind }) => kind === 'node')).toHaveLength(381);
    expect(shapes.some(({ kind }) => kind === 'folded')).toBe(false);
  });

  test('opens a larger diagram at its top, and along the whole lit path', () => {
    const { shapes } = draw(large, assigned(Array(16).fill(true)));
    expect(shapes.filter(({ kind }) => kind === 'folded').length).toBeGreaterThan(0);
    expect(shapes.filter(({ kind }) => kind === 'node').length).toBeLessThan(40);
    expect(shapes.find(({ kind, lit }) => kind === 'terminal' && lit)?.label).toBe('1');
  });

  test('keeps a clicked node in sight, and never more than 500 with it', () => {
    let open = initiallyOpen(large, pathOf(large, undefined));
    let most = 0;
    for (let click = 0; click < 300; click++) {
      const node = drawn(open).find((candidate) => !open.has(candidate)) as number;
      open = unfold(large, open, node);
      expect(open.has(node) && drawn(open).includes(node)).toBe(true);
      most = Math.max(most, drawn(open).length);
    }
    expect(most).toBeGreaterThan(450);
    expect(most).toBeLessThanOrEqual(500);
  });

  test('shows a node as folded where the diagram is cut off', () => {
    const nodes = [{ rank: 0, branches: { low: false, high: 1 } }, { rank: 1 }];
    const cut = { variables: names(2), roots: [{ name: 'f', target: 0 }], nodes, nodeCount: 9000 };
    const { shapes } = draw(cut, assigned([true, true]));
    expect(shapes.find(({ name }) => name === 'x1')).toMatchObject({ kind: 'folded', lit: true });
  });
});
