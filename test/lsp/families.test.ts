import { afterAll, expect, test } from 'vitest';
import { FAMILY_KINDS, NUMERIC_KINDS } from '../../server/src/protocol/families.js';
import { startEditor } from './editor.js';

const editor = await startEditor({}, afterAll);

/** Every reply, until no family is pending. */
async function comparisons(file, place, compare) {
  const params = { uri: file.uri, offset: file.text().indexOf(place), maxNodes: 500, compare };
  const previews = [];
  do previews.push((await editor.connection.sendRequest('cofactor/preview', params)).preview);
  while (previews.at(-1).comparison.sizes.some(({ pending }) => pending));
  return previews;
}

test('the hover and the comparison agree with `size … as`, and each family is drawn', async () => {
  const file = editor.open(
    'odd.bdd',
    `let odd = a xor b xor c & d\n${FAMILY_KINDS.map((kind) => `size odd as ${kind}`).join('\n')}`,
  );
  const sizes = (await file.checked()).verdicts.map(({ label }) => Number(/\d+/.exec(label)));
  expect(await file.hover('odd')).toContain(`ZDD ${sizes[1]}, OFDD ${sizes[2]}`);
  for (const [i, kind] of FAMILY_KINDS.entries()) {
    const { comparison, diagram } = (await comparisons(file, 'odd', kind)).at(-1);
    expect(comparison.sizes.map(({ nodes }) => nodes)).toEqual(sizes);
    expect(diagram.nodes.filter(({ branches }) => branches)).toHaveLength(sizes[i]);
    for (const { rank, branches } of diagram.nodes) {
      const children = [branches?.low, branches?.high].filter((child) => typeof child === 'number');
      for (const child of children) expect(diagram.nodes[child].rank).toBeGreaterThan(rank);
    }
    expect((await file.preview(`size odd as ${kind}`)).preview.diagram.nodeCount).toBe(sizes[i]);
  }
});

test('a family that explodes holds up no other', async () => {
  const file = await editor.openChecked('wide.bdd', 'var x[1..40]\nlet wide = word(x[i] for i in 1..40)\n');
  expect(await file.hover('wide')).toMatch(/within 0..1099511627775.*EVBDD 40, BMD 40/);
  expect((await file.preview('let ‸wide')).preview.diagram.nodeCount).toBe(40);
  const previews = await comparisons(file, 'wide', 'bmd');
  const [first, last] = [previews[0], previews.at(-1)].map(({ comparison }) => comparison.sizes);
  expect(first.map(({ kind }) => kind)).toEqual(NUMERIC_KINDS);
  expect(first.slice(0, 2)).toMatchObject([{ pending: true }, { nodes: 40 }]);
  expect(previews[0].diagram.nodeCount).toBe(40);
  expect(last.map(({ nodes }) => nodes)).toEqual([undefined, 40, 40, 40, 40]);
});
