import { FAMILY_NAMES } from '../../../protocol/families.js';
import { explained, snippet, words } from '../../editing/completion.js';
import { BUILT_INS } from '../scopes.js';

export const STATEMENTS = [
  ...explained('keyword', {
    var: 'Declare variables',
    let: 'Define a formula',
    const: 'Define a constant',
    import: 'Read a netlist, a clause set or a .bdd file',
    check: 'Validity, satisfiability, equivalence or entailment',
    count: 'The satisfying assignments',
    size: 'The nodes of a diagram',
    eval: 'The value under an assignment',
    probability: 'The chance that a formula is true',
    cheapest: 'A solution of least cost',
    solutions: 'The solutions, as cubes',
    sample: 'Solutions at random',
    faults: 'Tests for stuck-at faults',
    order: 'The variable order from here on',
  }),
  snippet('check … == …', 'Equivalence', 'check ${1:p} == ${2:q}'),
  snippet('check … |= …', 'Entailment', 'check ${1:p}, ${2:q} |= ${3:p & q}'),
  snippet('let …(…) = …', 'A definition with parameters', 'let ${1:f}(${2:a}, ${3:b}) = ${0:$2 & $3}'),
  snippet('var …[…]', 'An array of variables', 'var ${1:y}[${2:1}..${3:8}]'),
  snippet('var …: {…}', 'A variable with named values', 'var ${1:colour}: {${2:red}, ${3:green}}'),
  snippet('eval … at …', 'The value under an assignment', 'eval ${1:p} at ${2:p} = ${3:true}'),
];

export const PROPERTIES = explained('keyword', {
  valid: 'True on every assignment',
  sat: 'True on some assignment',
  unsat: 'True on none',
});

export const OPERANDS = [
  ...words('keyword', 'true false not if exists forall all any'),
  ...words('function', BUILT_INS.join(' ')),
  snippet('if … then … else …', 'A choice', 'if ${1:p} then ${2:q} else ${3:false}'),
  snippet('all … in …', 'A conjunction over a range', 'all ${1:i} in ${2:1}..${3:4}: ${0:x[$1]}'),
  snippet('any … in …', 'A disjunction over a range', 'any ${1:i} in ${2:1}..${3:4}: ${0:x[$1]}'),
  snippet('exists …: …', 'For some value of a variable', 'exists ${1:p}: ${0:$1}'),
  snippet(
    'exactly(… for …)',
    'Counts the formulas that are true',
    'exactly(${1:1}, ${4:x[$2]} for ${2:i} in ${3:1..4})',
  ),
];

export const OPERATORS = [
  ...explained('operator', { '&': 'and', '|': 'or', '->': 'implies', '<->': 'if and only if' }),
  ...words('operator', 'and or xor mod = !='),
];

/** What may follow the formula of each statement. */
export const CLAUSES: Readonly<Partial<Record<string, string>>> = {
  check: '== |= for',
  count: 'over',
  size: 'as',
  eval: 'at',
  probability: 'with',
  cheapest: 'with',
  solutions: 'over limit',
  sample: 'over times seed',
  order: 'for',
};

export const FAMILIES = explained('keyword', FAMILY_NAMES);
