import { explained, snippet, words } from '../../editing/completion.js';

export const FILE_HEADINGS = [
  ...words('keyword', 'MODULE KRIPKE IMPORT'),
  snippet(
    'MODULE main …',
    'A small model',
    'MODULE main',
    'VAR',
    '\t${1:state} : {${2:idle}, ${3:busy}};',
    'ASSIGN',
    '\tinit($1) := $2;',
    '\tnext($1) := case',
    '\t\t\t$1 = $2 : {$2, $3};',
    '\t\t\tTRUE : $2;',
    '\t\tesac;',
    '',
    'SPEC ${0:AG AF $1 = $2}',
  ),
  snippet(
    'KRIPKE …',
    'A structure, state by state',
    'KRIPKE',
    '\tINIT ${1:s0};',
    '\t$1 {} -> $1, ${2:s1};',
    '\t$2 {${3:p}} -> $1;',
    '',
    'SPEC ${0:AG EF $3}',
  ),
];

export const HEADINGS = [
  ...explained('keyword', {
    VAR: 'State variables and instances',
    IVAR: 'Inputs',
    FROZENVAR: 'Variables that keep their first value',
    DEFINE: 'Names for expressions',
    ASSIGN: 'First and next values',
    CONSTANTS: 'Symbolic constants',
    INIT: 'A condition on the first state',
    INVAR: 'A condition on every state',
    TRANS: 'A condition on every step',
    FAIRNESS: 'What must hold infinitely often',
    JUSTICE: 'The same as FAIRNESS',
    COMPASSION: 'If p holds infinitely often, so must q',
    SPEC: 'A CTL property',
    CTLSPEC: 'The same as SPEC',
    LTLSPEC: 'An LTL property',
    INVARSPEC: 'What holds in every reachable state',
    COMPUTE: 'The fewest or most steps',
    TRACE: 'A recorded run',
    ISA: 'The sections of another module',
    MODULE: 'A further module',
    IMPORT: 'A netlist as a module',
  }),
  snippet(
    'MODULE …',
    'A module with a parameter',
    'MODULE ${1:cell}(${2:enable})',
    'VAR',
    '\t${3:value} : ${0:boolean};',
  ),
  snippet('SPEC never …', 'Safety', 'SPEC AG !(${1:p} & ${2:q})'),
  snippet('SPEC response …', 'Each p is followed by q', 'SPEC AG (${1:p} -> AF ${2:q})'),
  snippet('SPEC reachable again …', 'From everywhere, p can be reached', 'SPEC AG EF ${1:p}'),
  snippet('LTLSPEC infinitely often …', 'Liveness', 'LTLSPEC G F ${1:p}'),
  snippet('COMPUTE MIN …', 'The fewest steps from p to q', 'COMPUTE MIN [${1:p}, ${2:q}]'),
  snippet(
    'TRACE …',
    'A run that the model must allow',
    'TRACE ${1:run}',
    '\tSTATE ${2:p} = ${3:FALSE};',
    '\tSTATE $2 = ${4:TRUE};',
  ),
];

export const ASSIGNMENTS = [
  ...words('keyword', 'init next'),
  snippet('init(…) := …', 'A first value', 'init(${1:p}) := ${2:FALSE};'),
  snippet(
    'next(…) := case …',
    'A next value, by cases',
    'next(${1:p}) := case',
    '\t\t${2:q} : ${3:TRUE};',
    '\t\tTRUE : $1;',
    '\tesac;',
  ),
];

export const TYPES = [
  ...words('keyword', 'boolean array word unsigned signed'),
  snippet('{…}', 'An enumeration', '{${1:idle}, ${2:busy}}'),
  snippet('array … of …', 'An array', 'array ${1:0}..${2:3} of ${3:boolean}'),
  snippet('unsigned word[…]', 'A bit vector', 'unsigned word[${1:8}]'),
];

export const OPERANDS = [
  ...words('keyword', 'TRUE FALSE case self'),
  snippet('case … esac', 'The first arm that applies', 'case', '\t${1:q} : ${2:FALSE};', '\tTRUE : ${3:TRUE};', 'esac'),
  ...words(
    'function',
    'abs min max count toint bool word1 signed unsigned extend resize sizeof uwconst swconst READ WRITE',
  ),
];

export const OPERATORS = [
  ...explained('operator', { '&': 'and', '|': 'or', '->': 'implies', '<->': 'if and only if' }),
  ...words('operator', '= != < <= > >= xor xnor mod in union'),
];

export const TEMPORAL_PREFIXES = {
  CTL: [
    ...explained('operator', {
      AG: 'on all paths, always',
      AF: 'on all paths, eventually',
      AX: 'in all next states',
      EG: 'on some path, always',
      EF: 'on some path, eventually',
      EX: 'in some next state',
    }),
    snippet('A [… U …]', 'on all paths, until', 'A [${1:p} U ${2:q}]'),
    snippet('E [… U …]', 'on some path, until', 'E [${1:p} U ${2:q}]'),
    ...words('operator', 'ABG ABF EBG EBF'),
  ],
  LTL: explained('operator', {
    G: 'always',
    F: 'eventually',
    X: 'in the next state',
    H: 'always so far',
    O: 'once',
    Y: 'in the state before',
    Z: 'in the state before, if there is one',
  }),
};

export const TEMPORAL_OPERATORS = {
  CTL: explained('operator', { U: 'until', W: 'weak until', BU: 'until, within bounds' }),
  LTL: explained('operator', { U: 'until', W: 'weak until', V: 'releases', S: 'since', T: 'triggered' }),
};
