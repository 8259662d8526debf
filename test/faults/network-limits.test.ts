import {
  MEGABYTE,
  TOO_DEEP,
  TOO_MANY_TERMS,
  TOO_MANY_VARIABLES,
  bothSides,
  joined,
  padded,
  type LimitCase,
} from './limit-case.js';
import { testLimits } from './limit-tests.js';

const BILLION = 1_000_000_000;
const refused = (refusal, name: string, text: string): LimitCase => ({ files: () => ({ [name]: text }), refusal });
const dddmp = (variables: number, nodes: number) =>
  `.ver DDDMP-2.0\n.mode A\n.varinfo 4\n.nnodes ${nodes}\n.nvars ${variables}\n.nsuppvars 1\n.ids 0\n` +
  '.nroots 1\n.rootids 2\n.nodes\n1 1 0 0\n2 0 1 -1\n.end\n';

/** The first model has `.subckt` lines as `uses` says for the next, and so on down to a buffer. */
const models = (depth: number, uses: (next: string) => string, leaf = '.names a y\n1 1') =>
  joined(depth + 1, '', (i) => `.model m${i}\n.inputs a\n.outputs y\n${i < depth ? uses(`m${i + 1}`) : leaf}\n.end\n`);
const twice = (next: string) => `.subckt ${next} a=a y=t\n.subckt ${next} a=t y=y`;

/** In each of these, the one output is the first of `count` inputs. */
const WITH_VARIABLES: Record<string, (count: number) => string> = {
  cnf: (count) => `p cnf ${count} 1\n1 0\n`,
  bench: (count) => `${joined(count, '\n', (i) => `INPUT(x${i})`)}\nOUTPUT(x0)`,
  blif: (count) => `.inputs ${joined(count, ' ', (i) => `x${i}`)}\n.outputs x0\n.end`,
  aag: (count) => `aag ${count} ${count} 0 1 0\n${joined(count, '\n', (i) => 2 * i + 2)}\n2\n`,
  aig: (count) => `aig ${count} ${count} 0 1 0\n2\n`,
  dddmp: (count) => dddmp(count, 2),
};

/** What may follow the content of a file and be passed over. */
const COMMENT_SIGNS = { cnf: 'c', bench: '#', blif: '#', aag: 'c', aig: 'c', dddmp: '#' };

const perFormat = Object.entries(WITH_VARIABLES).flatMap(([extension, withVariables]) => {
  const file = (text: string) => ({ [`main.${extension}`]: text });
  return [
    bothSides(
      `the size of a .${extension} file`,
      64 * MEGABYTE,
      (bytes) => file(padded(withVariables(2), COMMENT_SIGNS[extension], bytes)),
      {
        answers: ['2'],
        refusal: ['file-too-large', '64 MB'],
      },
    ),
    bothSides(`variables in a .${extension} file`, 100_000, (count) => file(withVariables(count)), {
      answers: [String(2n ** 99_999n)],
      refusal: TOO_MANY_VARIABLES,
    }),
  ];
});

const NETWORK_LIMITS: Record<string, LimitCase> = {
  ...Object.assign({}, ...perFormat),

  'a billion variables in a DIMACS header': refused(TOO_MANY_VARIABLES, 'main.cnf', `p cnf ${BILLION} 1\n1 0`),
  'a billion clauses in a DIMACS header': refused(TOO_MANY_TERMS, 'main.cnf', `p cnf 1 ${BILLION}\n1 0`),
  'a billion gates in an AIGER header': refused(TOO_MANY_TERMS, 'main.aag', `aag ${BILLION} 0 0 0 ${BILLION}\n`),
  'a billion gates in a binary header': refused(TOO_MANY_TERMS, 'main.aig', `aig ${BILLION} 0 0 0 ${BILLION}\n`),
  'a billion inputs in a binary header': refused(TOO_MANY_VARIABLES, 'main.aig', `aig ${BILLION} ${BILLION} 0 0 0\n`),
  'a billion outputs in an AIGER header': refused(TOO_MANY_TERMS, 'main.aag', `aag 0 0 0 ${BILLION} 0\n`),
  'a justice property of a billion literals': refused(TOO_MANY_TERMS, 'main.aag', `aag 0 0 0 0 0 0 0 1\n${BILLION}\n`),
  'a billion nodes in a DDDMP header': refused(TOO_MANY_TERMS, 'main.dddmp', dddmp(1, BILLION)),
  'a billion variables in a DDDMP header': refused(TOO_MANY_VARIABLES, 'main.dddmp', dddmp(BILLION, 2)),
  'a header that claims what is allowed, but is not there': refused(
    ['truncated-file', 'cut short'],
    'main.aig',
    'aig 10000000 0 0 0 10000000\n',
  ),

  // The zero at the end of the clause counts too.
  ...bothSides('literals', 10_000_000, (count) => ({ 'main.cnf': `p cnf 2 1\n${'1 '.repeat(count - 2)}2 0\n` }), {
    answers: ['3'],
    refusal: TOO_MANY_TERMS,
    heapMegabytes: 1024,
  }),
  'a netlist that is 50,000 gates deep': {
    files: () => ({
      'main.bench': `INPUT(a)\nINPUT(g50000)\nOUTPUT(g0)\n${joined(50_000, '\n', (i) => `g${i} = AND(g${i + 1}, a)`)}`,
    }),
    answers: ['1'],
  },

  ...bothSides(
    'nested BLIF models',
    1000,
    (depth) => ({ 'main.blif': models(depth, (next) => `.subckt ${next} a=a y=y`) }),
    {
      answers: ['1'],
      refusal: TOO_DEEP,
    },
  ),
  'a BLIF model that contains itself': refused(
    ['bad-subcircuit', 'contains itself'],
    'main.blif',
    models(1, () => '.subckt m0 a=a y=y'),
  ),
  'BLIF models that each have the next twice': refused(TOO_MANY_TERMS, 'main.blif', models(60, twice)),
  'a large table in many instances': refused(
    TOO_MANY_TERMS,
    'main.blif',
    models(12, twice, `.names ${'a '.repeat(500)}y\n${`${'1'.repeat(500)} 1\n`.repeat(500)}`),
  ),
};

testLimits('count', NETWORK_LIMITS);
