import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../client/webview/stepper/figure-layout.js';
import { FigureMoment } from '../../client/webview/stepper/figure-moment.js';
import { formulas, NAMES, rowsOver } from '../checker/formulas/random-formulas.js';
import { stepsOf } from '../checker/stepping/playback.js';

/** What the first figure shows at each step. */
async function momentsOf(formula: string, algorithm: string, skips = false) {
  const { recording } = await stepsOf(`var a, b, c, d, alarm, badge\nlet ‸f = ${formula}`, algorithm, skips);
  const [figure, next] = recording.figures;
  const whole = layOut(figure);
  return recording.steps.slice(0, next?.since).map((_, step) => new FigureMoment(figure, whole, step));
}

const nodesOf = ({ scene }) => scene.shapes.filter(({ kind }) => kind !== 'root');

/** Goes by the places of the lines and the labels of the shapes alone, as a reader does. */
function read({ scene }, row): boolean {
  for (let shape = scene.shapes.find(({ kind }) => kind === 'root'); ;) {
    if (shape.kind === 'terminal') return shape.label === '1';
    const branch = shape.kind === 'root' ? 'root' : row[shape.label] ? 'high' : 'low';
    const from = shape.kind === 'root' ? 0 : shape.target;
    const { to } = scene.segments.findLast(({ edges }) => edges.some((it) => it.from === from && it.branch === branch));
    shape = scene.shapes.find(({ x, y }) => x === to.x && y === to.y);
  }
}

test('Reduce draws the same function at every step, and no node moves or covers another', () =>
  fc.assert(
    fc.asyncProperty(formulas(3), fc.boolean(), async ({ text, at }, skips) => {
      const moments = await momentsOf(text, 'reduce', skips);
      const places = (moment) => nodesOf(moment).map(({ target, x, y }) => `${target} ${x} ${y}`);
      const rows = rowsOver(NAMES);
      for (const moment of moments) {
        expect(rows.map((row) => read(moment, row))).toEqual(rows.map(at));
        expect(places(moments[0])).toEqual(expect.arrayContaining(places(moment)));
      }
      const nodes = nodesOf(moments[0]);
      const overlap = (p, q) => p !== q && p.y === q.y && Math.abs(p.x - q.x) < (p.drawnWidth + q.drawnWidth) / 2;
      expect(nodes.filter((p) => nodes.some((q) => overlap(p, q)))).toEqual([]);
    }),
    { seed: 6, numRuns: 25 },
  ));

test('Apply draws its operands and its result side by side', () =>
  fc.assert(
    fc.asyncProperty(formulas(2), formulas(2), async (f, g) => {
      const text = `var a, b, c, d\n(a & !a | (${f.text})) ‸xor (b & !b | (${g.text}))`;
      const [figure] = (await stepsOf(text, 'apply')).recording.figures;
      const under = (shape) => [shape, ...shape.below.flatMap(under)];
      const { shapes, width } = layOut(figure);
      const borders = shapes
        .filter(({ kind }) => kind === 'root')
        .flatMap((root) => [
          Math.min(...under(root).map(({ x, drawnWidth }) => x - drawnWidth / 2)),
          Math.max(...under(root).map(({ x, drawnWidth }) => x + drawnWidth / 2)),
        ]);
      expect(new Set(shapes.filter(({ kind }) => kind === 'root').flatMap(under)).size).toBe(shapes.length);
      expect([0, ...borders, width]).toEqual([0, ...borders, width].sort((p, q) => p - q));
    }),
    { seed: 6, numRuns: 25 },
  ));

test('Shannon shows a formula as a question mark until it is split', async () => {
  const moments = await momentsOf('a & b', 'shannon', true);
  const labels = moments.map((moment) =>
    nodesOf(moment)
      .map(({ label }) => label)
      .sort()
      .join(''),
  );
  expect(labels).toEqual(['?', '0?a', '001ab', '001ab']);
});

test('long variables stay in the margin, and the nodes bear their own names', async () => {
  const moments = await momentsOf('alarm & badge', 'reduce', true);
  const inner = (moment) => nodesOf(moment).filter(({ kind }) => kind === 'node');
  expect(moments[0].scene.ranks.map(({ variable }) => variable)).toEqual(['alarm', 'badge']);
  expect([moments[0], moments.at(-1)].map((moment) => inner(moment).map(({ label }) => label))).toEqual([
    ['t', 't1'],
    ['#3', '#2'],
  ]);
});

test('Build marks each node as new at the one step that makes it', async () => {
  const moments = await momentsOf('a xor b', 'build');
  const made = moments.flatMap((moment) =>
    nodesOf(moment).filter(({ target }) => moment.node(target).class.includes('new')),
  );
  expect(made.map(({ label }) => label)).toEqual(['0', '1', 'b', 'b', 'a']);
});
