import { instance } from '@viz-js/viz';
import { expect, it } from 'vitest';
import { shrinkingDiagrams } from '../../../server/src/checker/circuits/size.js';
import { writeDddmp } from '../../../server/src/formats/diagrams/dddmp.js';
import { writeDot } from '../../../server/src/formats/diagrams/dot.js';
import { asBench, randomDesign, read, tableOf } from '../../support/random-circuits.js';
import { Random, seeds } from '../../support/random.js';

const AWKWARD = ['two words', '50%20', 'say "\\N"', '<b>&amp;</b>', 'größe\u2003x'];
const chain = {
  variables: AWKWARD,
  roots: [{ name: 'a & b', target: 0 }],
  nodes: AWKWARD.map((_, rank) => ({ rank, branches: { low: false, high: rank === 4 || rank + 1 } })),
  nodeCount: 5,
};

it('stores a diagram that reads back with the same functions, order and size', () => {
  for (const seed of seeds(40)) {
    const random = new Random(seed);
    const circuit = read('bench', asBench(randomDesign(random, 5), random));
    const declared = circuit.inputs.map(({ name }) => name);
    const [shared] = shrinkingDiagrams(circuit, 'none', { memoryMegabytes: 16, order: random.shuffled(declared) });
    const text = writeDddmp(shared.draw(Infinity), { declared, order: shared.size.order });
    const copy = read('dddmp', text);
    expect(tableOf(copy)).toEqual(tableOf(circuit));
    expect(shrinkingDiagrams(copy, 'none', { memoryMegabytes: 16 }).next().value.size).toEqual(shared.size);
    expect(text).toContain(`.nnodes ${shared.size.stored}\n`);
  }
});

it('keeps awkward names in DDDMP', () => {
  const copy = read('dddmp', writeDddmp(chain, { declared: AWKWARD, order: AWKWARD }));
  expect([copy.order, copy.outputs[0].name]).toEqual([AWKWARD, 'a & b']);
});

it('writes DOT in which Graphviz finds each name as text, one rank a variable', async () => {
  const svg = (await instance()).renderString(writeDot(chain), { format: 'svg' });
  const labels = [...svg.matchAll(/<text[^>]* y="([^"]+)"[^>]*>(.*)<\/text>/g)].sort(
    (a, b) => Number(a[1]) - Number(b[1]),
  );
  expect(labels.map(([, , text]) => text)).toEqual([
    'a &amp; b',
    'two words',
    '50%20',
    'say &quot;\\N&quot;',
    '&lt;b&gt;&amp;amp;&lt;/b&gt;',
    AWKWARD[4],
    '0',
    '1',
  ]);
  expect(svg.match(/stroke-dasharray/g)).toHaveLength(5);
});
