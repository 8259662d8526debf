import { expect } from 'vitest';
import { withImports } from '../../server/src/analysis/imports.js';
import { DISK, readText } from '../../server/src/analysis/node-files.js';
import { repair } from '../../server/src/analysis/repairs/repair.js';
import { languageOf } from '../../server/src/analysis/requests.js';
import { compile } from '../../server/src/analysis/programs/languages.js';
import { serveJobs } from '../../server/src/analysis/worker/serve.js';

/** A comment that starts like this is a claim wherever it stands. Others are so only at the end of a question. */
const CLAIM = /^(holds|fails|fix:)/;

/** Checks a file. It must get just these `diagnostics`, each like `error=code`, and the answers that its comments give. */
export async function expectAnswers(path: string, diagnostics: string[] = []) {
  const source = withImports({ ...readText(path), language: languageOf(path) }, DISK);
  const messages = [];
  const serve = serveJobs(compile, (message) => messages.push(message));
  await serve({ operation: 'check', request: { source, withFixes: true } });
  expect(messages.at(-1)).toEqual({ kind: 'reply' });

  const problems = messages.flatMap(({ problems = [] }) => problems);
  const found = new Set(problems.map(({ severity, code }) => `${severity}=${code}`));
  expect(found, problems.map(({ message }) => message).join('\n')).toEqual(new Set(diagnostics));

  const results = messages.flatMap(({ result }) => result ?? []);
  expect(results.filter(({ verdict }) => verdict === 'undecided')).toEqual([]);
  const comments = source.language === 'bdd' ? /^(.*?\S) +\/\/ *(.*)/gm : /^(.*?\S) +-- *(.*)/gm;
  for (const { 0: line, 1: code, 2: comment, index } of source.text.matchAll(comments)) {
    if (/^\s*(\/\/|--)/.test(code)) continue;
    const end = index + code.length;
    const isHere = ({ span }) => span.start < end && index < span.end;
    const asked = results.filter(isHere);
    if (!CLAIM.test(comment) && !asked.some(({ kind, span }) => kind !== 'trace' && span.end <= end)) continue;
    if (comment.startsWith('fix:')) {
      expect(await fixesFor([...asked, ...problems.filter(isHere)], source)).toContain(
        comment.slice('fix:'.length).trim(),
      );
      continue;
    }
    expect(asked, `No question is answered on the line \`${line}\``).not.toEqual([]);
    for (const { summary, verdict, value } of asked) {
      const isStated = (answer) => comment === answer || [': ', '; '].some((mark) => comment.startsWith(answer + mark));
      if (![summary, verdict ?? value].some(isStated)) expect.fail(`The answer is "${summary}": ${line}`);
    }
  }
}

/** The titles of the quick fixes on these results and problems. */
async function fixesFor(complaints, source) {
  const offers = complaints.map(async ({ fixes = [], code, verdict, span }) => [
    ...fixes,
    ...(await repair({ source, code: code ?? verdict, span })),
  ]);
  return (await Promise.all(offers)).flat().map(({ title }) => title);
}
