import { describe, expect, it } from 'vitest';
import { decodeNetwork } from '../../../server/src/formats/circuits/decoding.js';
import { networkFormatOf } from '../../../server/src/formats/circuits/network-format.js';
import { ExpressionBuilder } from '../../../server/src/logic/builder.js';
import { copyCircuit } from '../../../server/src/logic/circuit.js';
import { evaluate } from '../../../server/src/logic/evaluator.js';
import {
  asAiger,
  asBench,
  asBlif,
  assignments,
  randomDesign,
  read,
  step,
  tableOf,
} from '../../support/random-circuits.js';
import { Random, seeds } from '../../support/random.js';

/** The truth table of each output, with the first variable as the lowest bit of the row's number. */
const columns = (network) => {
  const table = tableOf(network);
  return table[0].outputs.map((_, i) => table.map(({ outputs }) => Number(outputs[i])).join(''));
};
const namesOf = (items) => items.map(({ name }) => name);

it('reads a random circuit as the same functions from every format', () => {
  for (const seed of seeds(60)) {
    const random = new Random(seed);
    const design = randomDesign(random, random.between(1, 4), random.below(3));
    const expected = assignments(design.inputs + design.latches.length).map((sources) => step(design, sources));
    const texts = [
      ['bench', asBench(design, random)],
      ['blif', asBlif(design, random)],
      ['aiger', asAiger(design, 'aag', random)],
      ['aiger', asAiger(design, 'aig', random)],
    ];
    for (const [format, text] of texts) {
      const circuit = read(
        format,
        text.startsWith('aig') ? text : text.replaceAll('\n', random.pick(['\n', '\r\n', '\r'])),
      );
      expect(tableOf(circuit), `${format} ${seed}`).toEqual(expected);
      expect(namesOf(circuit.outputs)).toEqual(design.outputs.map((n) => `s${n}`));
      expect(circuit.latches.map(({ initial }) => initial)).toEqual(
        design.latches.map(({ initial }) => initial && format !== 'bench'),
      );
    }
  }
});

it('reads a chain of any depth, written from the output back', () => {
  const gates = Array.from({ length: 50_000 }, (_, n) => `g${n} = NAND(g${n + 1}, a)`);
  expect(columns(read('bench', `INPUT(a)\nINPUT(g50000)\nOUTPUT(g0)\n${gates.join('\n')}`))).toEqual(['1011']);
});

it('copies a circuit into another builder, with its inner signals and where they are defined', () => {
  const text = 'INPUT(a)\nOUTPUT(y)\ny = NOT(inner)\ninner = AND(a, q)\nq = DFF(y)';
  const builder = new ExpressionBuilder();
  const copy = copyCircuit(read('bench', text), builder, (own) => ({
    ...own,
    index: own.index + 5,
    name: `m.${own.name}`,
  }));
  const inner = copy.signals.find(({ name }) => name === 'inner');
  expect(inner.span).toEqual({ start: text.indexOf('inner ='), end: text.indexOf(' = AND') });
  expect(copy.latches[0].next).toBe(builder.not(inner.value));
  expect(evaluate(inner.value, { current: [...Array(5), true, true] })).toBe(true);
});

it('tells the format by the extension, and keeps the bytes of a binary file', () => {
  expect(['A.CNF', 'x.y.Aig', 'bench', 'a.blif.txt'].map(networkFormatOf)).toEqual([
    'dimacs',
    'aiger',
    undefined,
    undefined,
  ]);
  const bytes = Buffer.concat([
    Buffer.from('aig 129 128 0 1 1\n258\n'),
    Buffer.from([0x80, 0x02, 0]),
    Buffer.from('o0 größe\n'),
  ]);
  const circuit = read('aiger', decodeNetwork('aiger', bytes));
  expect(namesOf(circuit.outputs)).toEqual(['größe']);
  expect(circuit.outputs[0].value.operands.map(({ variable }) => variable.name)).toEqual(['i0', 'i0']);
});

describe('DIMACS', () => {
  it.each([
    ['clauses across lines and on one line', 'p cnf 3 2\n1\n-2 0 2\nc between\n3 0'],
    ['a SATLIB trailer', 'p cnf 3 2\n 1 -2 0\n2 3 0\n%\n0\n\n'],
    ['no last zero', 'p\tcnf  3 2\n1 -2 0\n2 +3'],
    ['comments after clauses', 'p cnf 3 2\n1 -2 0 c first\n2 3 0 c 4 0'],
  ])('reads %s', (_, text) => {
    expect(read('dimacs', text).clauses).toEqual([
      [1, -2],
      [2, 3],
    ]);
  });

  it('takes names from comments, but not from prose', () => {
    const named = read('dimacs', 'c 1 Alarm clock\nc 2$ aux\np cnf 4 0\nc 4 aux');
    expect(namesOf(named.variables)).toEqual(['Alarm clock', 'aux', '3', 'aux#2']);
    expect(named.variables[0].span).toEqual({ start: 4, end: 15 });
    expect(namesOf(read('dimacs', 'c 3 variables\nc 2 Snooze\np cnf 3 0').variables)).toEqual(['1', 'Snooze', '3']);
  });
});

describe('bench', () => {
  it('reads any letter case, constants and tables', () => {
    const text = `input(a) Input(b) # both\nOUTPUT(t, one, zero, a)\nt = lut 0x2 (a,\n b)\none = vdd\nzero = GND()`;
    expect(columns(read('bench', text))).toEqual(['0100', '1111', '0000', '0101']);
  });
});

describe('BLIF', () => {
  it('reads constants, open places, split rows and annotations', () => {
    const text =
      '.inputs a\n.inputs b\n.outputs no yes y w\n.area 3\n.names no\n.names yes\n1\n.names a b y\n1\\\n- 0\n.conn b w\n.end';
    expect(columns(read('blif', text))).toEqual(['0000', '1111', '1010', '0011']);
  });

  it('infers ports that are left unsaid', () => {
    const circuit = read('blif', '.model m\n.names a b t\n11 1\n.names t a y\n01 1\n.end');
    expect([namesOf(circuit.inputs), namesOf(circuit.outputs), columns(circuit)]).toEqual([
      ['a', 'b'],
      ['y'],
      ['0100'],
    ]);
  });

  it('reads each form of latch', () => {
    const latches = ['q0', 'q1 1', 'q2 re clk', 'q3 re clk 0', 'q4 2', 'q5 re NIL 3'].map(
      (rest) => `.latch d ${rest}\n`,
    );
    const circuit = read('blif', `.model m\n.inputs d\n.clock clk\n.outputs q0\n${latches.join('')}.end`);
    expect(circuit.latches.map(({ initial }) => initial)).toEqual([
      undefined,
      true,
      undefined,
      false,
      undefined,
      undefined,
    ]);
  });

  it('expands nested models, each instance with signals of its own', () => {
    const circuit = read(
      'blif',
      `.model top\n.inputs a b c\n.outputs y\n.subckt three p=a q=b r=c s=y\n.end
       .model three\n.inputs p q r\n.outputs s\n.subckt two o=t a=p b=q\n.subckt two a=t b=r o=s\n.end
       .model two\n.inputs a b\n.outputs o\n.names a b o\n01 1\n10 1\n.end`,
    );
    expect(columns(circuit)).toEqual(['01101001']);
    expect(namesOf(circuit.signals)).toEqual(expect.arrayContaining(['three#1.t', 'two#1.o', 'two#2.o']));
  });
});

describe('AIGER', () => {
  it('reads every section of version 1.9', () => {
    const text =
      'aag 4 1 3 1 0 1 1 2 1\n2\n4 2\n6 3 1\n8 8 8\n4\n5\n3\n2\n1\n4\n7\n8\n1\nl2 free\nb0 too hot\nj1 stuck\nc\ni9 a comment';
    const circuit = read('aiger', text);
    expect(circuit.latches.map(({ variable, initial }) => [variable.name, initial])).toEqual([
      ['l0', false],
      ['l1', true],
      ['free', undefined],
    ]);
    expect([circuit.outputs, circuit.bad, circuit.constraints, circuit.fairness].map(namesOf)).toEqual([
      ['o0'],
      ['too hot'],
      ['c0'],
      ['f0'],
    ]);
    expect(circuit.justice.map(({ conditions }) => namesOf(conditions))).toEqual([['j0.0', 'j0.1'], ['stuck.0']]);
    expect(circuit.justice[0].conditions[1].value).toBe(
      circuit.builder.not(circuit.builder.current(circuit.latches[1].variable)),
    );
  });

  it('takes the outputs for bad states where there is no property', () => {
    expect(namesOf(read('aiger', 'aag 1 1 0 2 0\n2\n3\n0').bad)).toEqual(['o0', 'o1']);
  });
});

describe('DDDMP', () => {
  const header = (mode) =>
    `.ver DDDMP-2.0\n.mode ${mode}\n.varinfo 4\n.nnodes 3\n.nvars 3\n.nsuppvars 2\n.ids 0 2\n.permids 2 0\n.nroots 2\n.rootids 3 -2\n.nodes\n`;

  it.each([
    ['text', `${header('A')}1 1 0 0\n2 1 1 -1\n3 0 2 -1\n.end\n`],
    ['binary', `${header('B')}\0\0\x64\x2c\0\0\x04.end\n`],
  ])('reads %s mode, where ids and levels differ', (_, text) => {
    const circuit = read('dddmp', text);
    expect(columns(circuit)).toEqual(['00000101', '10101010']);
    expect(circuit.order).toEqual(['x2', 'x1', 'x0']);
  });
});
