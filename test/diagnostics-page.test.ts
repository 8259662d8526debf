import { readFileSync, readdirSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

const nodes = [];
const collect = (node) => {
  nodes.push(node);
  ts.forEachChild(node, collect);
};
for (const path of readdirSync('server/src', { recursive: true, encoding: 'utf8' })) {
  if (!path.endsWith('.ts') || path.includes('generated')) continue;
  collect(ts.createSourceFile(path, readFileSync(`server/src/${path}`, 'utf8'), ts.ScriptTarget.Latest, true));
}

/** `refuse 1` where a function or class of that name takes `code` as its parameter 1. */
const codeParameters = new Set(
  nodes
    .filter((node) => ts.isParameter(node) && node.name.text === 'code')
    .map((node) => `${(node.parent.name ?? node.parent.parent.name)?.text} ${node.parent.parameters.indexOf(node)}`),
);

function calleeOf(call): string {
  const { expression } = call;
  if (expression.kind !== ts.SyntaxKind.SuperKeyword) return (expression.name ?? expression).getText();
  return ts.findAncestor(call, ts.isClassDeclaration).heritageClauses[0].types[0].expression.getText();
}

/** Whether `node` is the value of a field, a constant or a parameter named `code`. */
function isCode(node): boolean {
  const { parent } = node;
  if (ts.isConditionalExpression(parent)) return isCode(parent);
  if (parent.arguments) return codeParameters.has(`${calleeOf(parent)} ${parent.arguments.indexOf(node)}`);
  return parent.initializer === node && parent.name?.text === 'code';
}

const literals = nodes.filter(ts.isStringLiteral);
const documented = readFileSync('docs/diagnostics.md', 'utf8').match(/(?<=^### `)[a-z-]+(?=`)/gm);

test('every code in the source is documented', () => {
  // Functions of one name may differ in their parameters, so a message can stand where another takes a code.
  const codes = literals.filter((literal) => isCode(literal) && !literal.text.includes(' ')).map(({ text }) => text);
  expect(codes).toEqual(expect.arrayContaining(['deadlock', 'wrong-type', 'unreadable-file', 'malformed-file']));
  expect(codes.filter((code) => !documented.includes(code))).toEqual([]);
});

test('every documented code is in the source', () => {
  const texts = new Set(literals.map(({ text }) => text));
  expect(documented.filter((code) => !texts.has(code))).toEqual([]);
});

test('each code has one heading, which its link leads to', () => {
  expect(documented).toEqual([...new Set(documented)]);
});
