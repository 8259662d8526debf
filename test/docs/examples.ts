import { cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { MANIFEST, ROOT } from '../cli/command.js';
import { expectAnswers } from './answers.js';
import { expectMentionToWork, expectSession, expectToWork, isCommand, run } from './commands.js';

/** Where a page's examples run: with examples/, both whole and unpacked, and the inputs that no page shows. */
export function makeFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'cofactor-docs-'));
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  for (const files of [join(ROOT, 'examples'), join(import.meta.dirname, 'files')]) {
    cpSync(files, folder, { recursive: true });
  }
  return folder;
}

/** Writes a block under the name that its fence gives, for the rest of the page to use. */
function save({ label, attributes, text }, folder) {
  const name = attributes.find((word) => !word.includes('=')) ?? `unnamed.${label}`;
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
  return name;
}

function source(block, folder) {
  const diagnostics = block.attributes.filter((word) => word.includes('='));
  return expectAnswers(join(folder, save(block, folder)), diagnostics);
}

function network(block, folder) {
  const { status, output } = run(`cofactor count ${save(block, folder)} --json`, folder);
  expect([status, JSON.parse(output).diagnostics], output).toEqual([0, []]);
}

/** An order means something only beside a model. */
function order(block, folder, page) {
  const use = `--order ${save(block, folder)}`;
  const isUsed = page.code.some(({ label, text }) => label === 'console' && text.includes(use));
  expect(isUsed, `No session has \`${use}\``).toBe(true);
}

const SETTINGS = [MANIFEST.contributes.configuration].flat().flatMap(({ properties }) => Object.keys(properties));

function json({ text }) {
  const keys = Object.keys(JSON.parse(text)).filter((key) => key.startsWith('cofactor.'));
  expect(keys.filter((key) => !SETTINGS.includes(key))).toEqual([]);
}

function script({ text }, folder) {
  for (const line of text.match(/^[^#\n].*/gm)) expectToWork(line, folder);
}

/** How a block is run, by the label of its fence. */
const RUNNERS = {
  bdd: source,
  ctl: source,
  bench: network,
  blif: network,
  dimacs: network,
  aag: network,
  ord: order,
  json,
  sh: script,
  console: ({ text }, folder) => expectSession(text, folder),
};

/** The blocks of a page and the commands in its sentences. They are to run in this order, in one folder. */
export function examplesOf(page) {
  return page.code
    .filter(({ isInline, text }) => !isInline || isCommand(text))
    .map((code) => ({
      title: `line ${code.line}: ${code.isInline ? code.text : code.label}`,
      async runIn(folder) {
        if (code.isInline) return expectMentionToWork(code.text, folder);
        expect(code.label, 'Label the block, so that it can be run').toBeOneOf(Object.keys(RUNNERS));
        await RUNNERS[code.label](code, folder, page);
      },
    }));
}
