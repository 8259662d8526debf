import { joined, lines } from './text.mjs';

const v = (i) => `v${i % 50}`;

export const FORMULA_SHAPES = {
  'many statements': (n) => lines(n, (i) => `check sat ${v(i)} & !${v(i + 1)}`),
  'statements on one line': (n) => joined(n, '; ', (i) => `count ${v(i)} | ${v(i + 1)}`),
  'a chain of mixed operators': (n) => `count ${joined(n, ' | ', (i) => `${v(i)} & !${v(i + 1)}`)}`,
  'a chain of else if': (n) => `count ${joined(n, ' ', (i) => `if ${v(i)} then ${v(i + 1)} else`)} v0`,
  'a list with comments': (n) => `var ${lines(n, (i) => `  x${i}, // number ${i}`)}  last\ncheck sat last`,
  'a chain of definitions': (n) => `${lines(n, (i) => `let d${i} = d${i + 1} xor ${v(i)}`)}let d${n} = v0\ncount d0`,
  'many parameters': (n) => {
    const names = (separator) => joined(n, separator, (i) => `p${i}`);
    return `let f(${names(', ')}) = ${names(' & ')}\ncount f(${joined(n, ', ', v)})`;
  },
  'a long enumeration': (n) =>
    `var e: {${joined(n, ', ', (i) => `c${i}`)}}\n${lines(n, (i) => `eval e = c0 at e = c${i}`)}`,
  'many orders': (n) => lines(n, (i) => `order x${i}\nsize x${i}`),
  'many unknown names': { fails: true, make: (n) => lines(n, (i) => `var known${i}\ncount unknown${i}`) },
  'many type errors': { fails: true, make: (n) => lines(n, (i) => `count ${v(i)} + ${i}`) },
  'many syntax errors': { fails: true, make: (n) => lines(n, (i) => `check sat ${v(i)} & & ${v(i + 1)}`) },
  'many stray characters': { fails: true, make: (n) => lines(n, (i) => `count ${v(i)} @ ${v(i + 1)} "`) },
};
