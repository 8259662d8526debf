import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { startEditor } from './editor.js';

const CARRY = pathToFileURL('test/editor/fixtures/carry.bench').href;

test('`solutions`, `sample` and `faults` are previewed as tables, with variables in order of declaration', async () => {
  const editor = await startEditor();
  const statements = ['sample c & !a & b times 2', 'solutions a & !a', 'faults m'];
  const text = [
    'var b, c, a',
    'import "carry.bench" as m',
    'order c, b, a',
    ...statements,
    'solutions b & c | !c & a',
  ].join('\n');
  const file = editor.open('tables.bdd', text, new URL('tables.bdd', CARRY).href);
  await file.checked();
  const tablesAt = async (place) => (await file.preview(place)).preview.tables;

  const cubes = [
    ['–', 'false', 'true'],
    ['true', 'true', '–'],
  ];
  expect(await tablesAt('solutions b')).toEqual([{ columns: ['b', 'c', 'a'], rows: cubes }]);
  const sample = ['true', 'true', 'false'];
  expect(await tablesAt('sample')).toEqual([{ columns: ['b', 'c', 'a'], rows: [sample, sample] }]);
  expect(await tablesAt('solutions a & !a')).toBeUndefined();
  const [faults] = await tablesAt('faults');
  expect(faults.columns).toEqual(['Fault', 'Test for m.a, m.b, m.c']);
  // With a and c true and b false the carry is true, and it is lost if a is stuck at 0. So it is with b in place of c.
  expect(['101', '110']).toContain(faults.rows.find(([fault]) => fault === 'a stuck at 0')[1]);
});

test('a circuit that has been drawn is restricted and reordered too', async () => {
  const { connection } = await startEditor();
  const { preview } = await connection.sendRequest('cofactor/examine', { verb: 'draw', uris: [CARRY], maxNodes: 9 });
  const ask = (uri, params) =>
    connection.sendRequest('cofactor/query', {
      name: 'diagram',
      cursor: { uri, language: 'circuit', revision: 0, offset: 0 },
      params: { maxNodes: 9, ...params },
    });
  expect((await ask(preview.circuit, {})).reply.whole.diagram).toEqual(preview.diagram);
  const { reply } = await ask(preview.circuit, { order: ['c'], values: [['b', 'false']] });
  expect(reply.cofactor).toMatchObject({ functions: [{ nodes: 2, count: '1' }], diagram: { variables: ['c', 'a'] } });
  expect(await ask(new URL('gone.bench', CARRY).href, {})).toMatchObject({ notice: { kind: 'info' } });
});
