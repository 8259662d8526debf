import { joined, lines } from './text.mjs';

const names = (n, separator) => joined(n, separator, (i) => `x${i}`);
const clause = (i) => `${(i % 50) + 1} -${((i + 1) % 50) + 1} 0`;
const dddmp = (mode, variables, nodeCount, nodes) =>
  `.ver DDDMP-2.0\n.mode ${mode}\n.varinfo 4\n.nnodes ${nodeCount}\n.nvars ${variables}\n.nsuppvars ${variables}\n` +
  `.suppvarnames ${names(variables, ' ')}\n.ids ${joined(variables, ' ', String)}\n` +
  `.nroots 1\n.rootids ${nodeCount}\n.nodes\n${nodes}.end\n`;

/** By the extension of their files. */
export const READER_SHAPES = {
  cnf: {
    'many clauses': (n) => `p cnf 50 ${n}\n${lines(n, clause)}`,
    'clauses on one line': (n) => `p cnf 50 ${n}\n${joined(n, ' ', clause)}`,
    'one name in every comment': (n) => `${lines(n, (i) => `c ${i + 1} same`)}p cnf ${n} 1\n1 0`,
    'many warnings': (n) => `p cnf 50 ${n}\n${lines(n, (i) => `c ind 1 0\n${clause(i)}`)}`,
  },
  bench: {
    'a chain, last gate first': (n) =>
      `INPUT(g${n})\nINPUT(a)\nOUTPUT(g0)\n${lines(n, (i) => `g${i} = NAND(g${i + 1}, a) # gate ${i}`)}`,
    'one wide gate': (n) => `INPUT(${names(n, ', ')}) OUTPUT(y) y = AND(${names(n, ', ')})`,
    'many outputs and latches': (n) =>
      `INPUT(g0)\n${lines(n, (i) => `OUTPUT(g${i + 1})\nq${i} = DFF(g${i})\ng${i + 1} = XOR(g${i}, q${i})`)}`,
    'many warnings': (n) => `INPUT(a)\nOUTPUT(a)\n${lines(n, (i) => `g${i} = NOT(missing${i})`)}`,
  },
  blif: {
    'a chain, last gate first': (n) =>
      `.inputs a g${n}\n.outputs g0\n${lines(n, (i) => `.names a g${i + 1} g${i} # gate ${i}\n11 0`)}.end`,
    'one long continued line': (n) => `.outputs y\n.names ${names(n, ' \\\n')} y\n${'1'.repeat(n)} 1\n.end`,
    'a long table': (n) => `.names ${names(20, ' ')} y\n${lines(n, (i) => `${i.toString(2).padStart(20, '-')} 1`)}.end`,
    'many models': (n) =>
      `.model top\n.inputs g0\n.outputs g${n}\n${lines(n, (i) => `.subckt m${i} a=g${i} y=g${i + 1}`)}.end\n` +
      lines(n, (i) => `.model m${i}\n.inputs a\n.outputs y\n.names a y\n0 1\n.end`),
  },
  aag: {
    'a chain, last gate first': (n) =>
      `aag ${n + 1} 1 0 1 ${n}\n2\n${2 * n + 2}\n${lines(n, (i) => `${2 * (n - i) + 2} ${2 * (n - i) + 1} 2`)}`,
    'many symbols': (n) =>
      `aag ${n} ${n} 0 ${n} 0\n${lines(2 * n, (i) => 2 * (i % n) + 2)}${lines(n, (i) => `i${i} same\no${i} y${i}`)}`,
  },
  aig: {
    'a chain': (n) => `aig ${n + 2} 2 0 1 ${n}\n${2 * n + 4}\n${'\x01\x03'.repeat(n)}`,
    'many latches and symbols': (n) =>
      `aig ${n} 0 ${n} 1 0\n${lines(n, (i) => 2 * i + 1)}2\n${lines(n, (i) => `l${i} q${i}`)}`,
  },
  dddmp: {
    'a chain in text': (n) => dddmp('A', n, n + 1, `1 1 0 0\n${lines(n, (i) => `${i + 2} ${n - 1 - i} ${i + 1} -1`)}`),
    'a chain in bytes': (n) => dddmp('B', n, n + 1, `\x00\x00${'\x7c'.repeat(n)}`),
  },
  ord: {
    'a list with comments': (n) => lines(n, (i) => `x[${i}] -- number ${i}`),
    'names on one line': (n) => joined(n, ' ', (i) => `x[${i}]`),
    'many warnings': (n) => lines(n, (i) => `x[0], y${i}`),
  },
};
