import { describe, expect, it } from 'vitest';
import { readOrder, writeOrder } from '../../server/src/formats/order-file.js';

const BITS = new Map(Object.entries({ go: 1, 'car-1.floor': 3, 'lamp[-1]': 1, 'lamp[0]': 1, n: 2 }));

function read(text) {
  const { order, problems } = readOrder(text, BITS);
  return { order, problems: problems.map(({ code, span }) => [code, text.slice(span.start, span.end)]) };
}

describe('order files', () => {
  it('reads names, elements and bits', () => {
    expect(read('n.1\r\ncar-1.floor\rlamp[-1]\nlamp [ 0 ]\nn\ngo')).toEqual({
      order: ['n.1', 'car-1.floor', 'lamp[-1]', 'lamp[0]', 'n', 'go'],
      problems: [],
    });
  });

  it('takes a no-break space for a space', () => {
    expect(read('go\u00a0lamp\u00a0[\u00a00]')).toEqual({ order: ['go', 'lamp[0]'], problems: [] });
  });

  it('passes over comments and separators', () => {
    expect(read('-----\n--go\n/-- go\n go --/ n, // go\r# go\nlamp[0]; -- go\n')).toEqual({
      order: ['n', 'lamp[0]'],
      problems: [],
    });
  });

  it('warns of unknown and repeated names where they stand, and keeps the rest', () => {
    expect(read('go\nstop\nn.2\nn.0\ngo\n???')).toEqual({
      order: ['go', 'n.0'],
      problems: [
        ['order-unknown-name', 'stop'],
        ['order-unknown-name', 'n.2'],
        ['order-repeated-name', 'go'],
        ['order-unknown-name', '???'],
      ],
    });
  });

  it('warns of a comment that never ends', () => {
    expect(read('go /-- n')).toEqual({ order: ['go'], problems: [['order-open-comment', '/-- n']] });
  });

  it('warns of a file without names, and gives no order', () => {
    expect(read('-- to do\n')).toEqual({ order: undefined, problems: [['order-empty', '']] });
  });

  it('writes a name a line, which reads back', () => {
    const order = ['n.1', 'lamp[-1]', 'n.0'];
    expect(writeOrder(order)).toBe('n.1\nlamp[-1]\nn.0\n');
    expect(read(writeOrder(order)).order).toEqual(order);
  });
});
