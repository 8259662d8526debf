import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test, vi } from 'vitest';
import { COMMAND, folderWith } from '../cli/command.js';
import { startEditor } from '../lsp/editor.js';
import type { LimitCase } from './limit-case.js';

/** An eighth of what a worker may have. A refusal that came only after the expansion would not fit. */
const HEAP_MEGABYTES = 512;
/** A guard against hangs, not a measure of speed. */
const SECONDS = 240;

const heapLimit = (megabytes = HEAP_MEGABYTES) => `--max-old-space-size=${megabytes}`;

function expectOutcome({ refusal, answers }: LimitCase, problems, found: string[]) {
  if (!refusal) return expect({ problems, answers: found }).toEqual({ problems: [], answers });
  const [code, limit] = refusal;
  expect(found).toEqual([]);
  expect(problems).toEqual([expect.objectContaining({ code, message: expect.stringContaining(limit) })]);
}

async function throughCommand(limitCase: LimitCase, verb: string, cwd: string, name: string) {
  const call = [heapLimit(limitCase.heapMegabytes), COMMAND, verb, name, '--json', '--timeout', String(SECONDS)];
  const { status, stdout } = await new Promise((resolve) =>
    execFile(process.execPath, call, { cwd, maxBuffer: Infinity }, (error, stdout) =>
      resolve({ status: error?.code ?? 0, stdout }),
    ),
  );
  const { reason, diagnostics, results, counts } = JSON.parse(stdout);
  expect(reason).toBeUndefined();
  expectOutcome(limitCase, diagnostics, counts?.map(({ count }) => count) ?? results.map(({ verdict }) => verdict));
  expect(status).toBe(limitCase.refusal ? 2 : Number(limitCase.answers.includes('fails')));
}

/** One server meets every case, so each also shows that the one before has left it working. */
let editor: ReturnType<typeof startEditor>;

/** Its worker is the command's, so it is given the refusals, and what it must itself read or pass on. */
const isForServer = (title: string, { refusal, heapMegabytes }: LimitCase) =>
  heapMegabytes === undefined &&
  (refusal !== undefined || /size of|imports|brackets|chain of 50,000 terms/.test(title));

async function throughServer(limitCase: LimitCase, verb: string, uri: string, text: string) {
  const { connection, open } = await editor;
  if (verb === 'count') {
    const { problems, preview } = await connection.sendRequest('cofactor/examine', { verb, uris: [uri] });
    const counts = preview?.remarks.map((remark) => /[\d,]+/.exec(remark)[0].replaceAll(',', ''));
    return expectOutcome(limitCase, problems, counts ?? []);
  }
  const file = open(uri, text, uri);
  const { statuses, diagnostics } = await file.checked();
  // Its worker is kept for the next case.
  file.edit('');
  expectOutcome(
    limitCase,
    diagnostics.filter(({ code }) => code !== 'fails'),
    statuses,
  );
}

/** Declares a test for each case. Call it once in a file. */
export function testLimits(verb: string, cases: Record<string, LimitCase>) {
  beforeAll(async () => {
    vi.stubEnv('NODE_OPTIONS', heapLimit());
    const endings = [];
    await (editor = startEditor({}, (end) => endings.push(end)));
    vi.unstubAllEnvs();
    return () => endings.forEach((end) => end());
  });

  test.each(Object.entries(cases))('%s', async (title, limitCase) => {
    const files = limitCase.files();
    const [[name, text]] = Object.entries(files);
    const { cwd } = folderWith(files);
    const uri = pathToFileURL(join(cwd, name)).href;
    await Promise.all([
      throughCommand(limitCase, verb, cwd, name),
      isForServer(title, limitCase) && throughServer(limitCase, verb, uri, text),
    ]);
  });
}

/** Needs the server of `testLimits`. */
export function testEditingAids(cases: Record<string, LimitCase>) {
  test.each([
    'the size of a file, past the limit',
    'a chain of 50,000 terms',
    'nested brackets, at the limit',
    'nested conditions, at the limit',
    '200,000 open brackets',
  ])('the editing aids answer for %s', async (title) => {
    const [[name, text]] = Object.entries(cases[title].files());
    const file = (await editor).open(name, text);
    const position = { line: 0, character: 4 };
    const requests = {
      documentSymbol: {},
      foldingRange: {},
      'semanticTokens/full': {},
      completion: { position },
      references: { position, context: { includeDeclaration: true } },
      formatting: { options: { tabSize: 2, insertSpaces: true } },
    };
    for (const [method, params] of Object.entries(requests))
      await expect(file.ask(method, params), method).resolves.toBeDefined();
    file.close();
  });
}
