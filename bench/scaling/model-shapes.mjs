import { joined, lines } from './text.mjs';

const v = (i) => `v${i % 50}`;
const MAIN = `MODULE main\nVAR\n${lines(50, (i) => `${v(i)} : boolean;`)}`;

export const MODEL_SHAPES = {
  'many assignments': (n) =>
    `MODULE main\n${lines(n, (i) => `VAR x${i} : boolean; ASSIGN next(x${i}) := next(x${i + 1});`)}VAR x${n} : boolean;`,
  'properties on one line': (n) => MAIN + joined(n, ' ', (i) => `SPEC AG (${v(i)} -> AF ${v(i + 1)})`),
  'a chain of mixed operators': (n) => `${MAIN}TRANS ${joined(n, ' | ', (i) => `${v(i)} & next(${v(i + 1)})`)}`,
  'a chain of definitions': (n) =>
    `${MAIN}DEFINE\n${lines(n, (i) => `d${i} := d${i + 1} xor ${v(i)};`)}d${n} := v0;\n${lines(n, (i) => `INVAR d${i}`)}`,
  'assignments that share definitions': (n) =>
    `${MAIN}DEFINE d0 := v0;\n${lines(n, (i) => `VAR x${i} : boolean; DEFINE d${i + 1} := d${i} xor x${i}; ASSIGN next(x${i}) := d${i + 1};`)}`,
  'a long case with comments': (n) =>
    `${MAIN}e : {\n${lines(n, (i) => `c${i}, -- number ${i}`)}c${n}};\n` +
    `ASSIGN next(e) := case\n${lines(n, (i) => `e = c${i} : c${i + 1}; -- step ${i}`)}TRUE : c0; esac;`,
  'many modules': (n) =>
    `${MAIN}${lines(n, (i) => `i${i} : m${i}(${v(i)});`)}${lines(n, (i) => `MODULE m${i}(p) VAR x : boolean; INIT x = p`)}`,
  'many processes': (n) =>
    `${MAIN}${lines(n, (i) => `i${i} : process m(${v(i)});`)}MODULE m(p) VAR x : boolean; ASSIGN next(x) := p; next(p) := x;`,
  'a Kripke structure': (n) =>
    `KRIPKE INIT s0\n${lines(n, (i) => `s${i} {p${i}, q} -> s${(i + 1) % n}, s0;`)}SPEC AG q`,
  'a long trace': (n) => `${MAIN}TRACE t\n${lines(n, (i) => `STATE ${v(i)} = TRUE, ${v(i + 1)} = FALSE;`)}`,
  'many unknown names': {
    fails: true,
    make: (n) => MAIN + lines(n, (i) => `VAR known${i} : boolean; INIT unknown${i}`),
  },
  'many type errors': { fails: true, make: (n) => MAIN + lines(n, (i) => `INVAR ${v(i)} + ${i}`) },
  'many circles': { fails: true, make: (n) => `${MAIN}DEFINE\n${lines(n, (i) => `d${i} := d${(i + 1) % n} & d0;`)}` },
  'many syntax errors': { fails: true, make: (n) => MAIN + lines(n, (i) => `INVAR ${v(i)} & & ${v(i + 1)}`) },
};
