import { instance } from '@viz-js/viz';
import { describe, expect, test } from 'vitest';
import { shortCount } from '../../../client/webview/diagram/counts.js';
import { initiallyOpen } from '../../../client/webview/diagram/folding.js';
import { markingOf, pathOf } from '../../../client/webview/diagram/path.js';
import { sceneOf } from '../../../client/webview/diagram/scene.js';
import { writeDot } from '../../../server/src/formats/diagrams/dot.js';
import { seeds } from '../../support/random.js';
import { assignments, bitOf, randomCase } from './random-cases.js';

const graphviz = await instance();

/** The lines on the screen, as a function of an assignment. */
function readScene(diagram, root: string) {
  const path = pathOf(diagram, undefined);
  const { shapes, segments } = sceneOf(diagram, markingOf(diagram, path), { open: initiallyOpen(diagram, path) });
  const from = (at, x) => {
    if (at.kind === 'terminal') return at.label === '1';
    const branch = at.kind === 'node' && (bitOf(x, at.name) ? 'high' : 'low');
    const { to, negates = false } = segments.find((it) => it.from === at && (!branch || it.edges[0].branch === branch));
    return from(to, x) !== negates;
  };
  return (x) =>
    from(
      shapes.find(({ kind, name }) => kind === 'root' && name === root),
      x,
    );
}

/** The same for what Graphviz makes of the saved file. */
function readDot(diagram, root: string, mostPassings?: number) {
  const { objects, edges } = graphviz.renderJSON(writeDot(diagram, mostPassings));
  const from = (at, x) => {
    if (at.shape === 'box') return at.label === '1';
    if (at.label.startsWith('#'))
      return from(
        objects.find(({ label = '' }) => label.endsWith(` ${at.label}`)),
        x,
      );
    const isLow = at.shape !== 'plaintext' && !bitOf(x, at.label.split(' #')[0]);
    const { head, arrowhead } = edges.find(({ tail, style }) => tail === at._gvid && (style === 'dashed') === isLow);
    return from(objects[head], x) !== (arrowhead === 'dot');
  };
  return (x) =>
    from(
      objects.find(({ shape, label }) => shape === 'plaintext' && label === root),
      x,
    );
}

describe.each([
  ['on the screen', readScene],
  ['as saved', readDot],
  ['with its long edges broken', (diagram, root) => readDot(diagram, root, 1)],
])('%s', (_, read) => {
  test.each(['reduced', 'complement', 'tree'])(
    'the %s form and its cofactor have the right truth table',
    async (form) => {
      for (const seed of seeds(6)) {
        const { functions, file, partsOf, choices } = randomCase(seed);
        const drawn = partsOf(await file.figure({ ...choices, form })).filter(
          ({ part }) => part.diagram?.nodeCount < 130,
        );
        for (const { part, over, given } of drawn) {
          const all = assignments(over, given);
          functions.forEach(({ holds }, i) =>
            expect(all.map(read(part.diagram, part.functions[i].name))).toEqual(all.map(holds)),
          );
        }
      }
      expect.hasAssertions();
    },
  );
});

test('the values of finite domains light the path to the value of the function', async () => {
  for (const seed of seeds(10)) {
    const { functions, order, file } = randomCase(seed);
    for (const x of assignments(order).filter((_, i) => i % 7 === 0)) {
      const { whole, bits } = await file.figure({ order, values: Object.entries(x) });
      expect([...pathOf(whole.diagram, bits).visited].at(-1)).toBe(functions[0].holds(x));
    }
  }
});

test('a long count is rounded, and marked as such', () => {
  const counts = ['1234567', '12345678', '99960000', String(2n ** 2000n)];
  expect(counts.map((count) => shortCount(count, 7))).toEqual(['1,234,567', '≈1.23e7', '≈1.00e8', '≈1.15e602']);
});
