// From a fresh clone to a checked set of examples and an extension to install. Needs nothing but Node.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline/promises';
import './install.mjs';
import { npm } from './npm.mjs';

/** Everything holds; something fails; something is undecided. With any other exit code, a file was not checked. */
const CHECKED = [0, 1, 3];
const INSTALL = 'code --install-extension cofactor.vsix';
const OPEN = 'code examples';

/** Through the system's shell, since `code` is a batch file on Windows. */
const code = (command) => spawnSync(command, { shell: true, encoding: 'utf8' });

/** Its output is shown only if it has failed. */
function ensureDone(command, { status, stdout, stderr }) {
  if (status !== 0) fail(`${stdout}${stderr}\n\`${command}\` failed.`);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function checkExamples() {
  const files = readdirSync('examples', { recursive: true })
    .filter((name) => /\.(bdd|ctl|smv)$/.test(name))
    .map((name) => join('examples', name))
    .sort();
  const { status } = spawnSync(process.execPath, [join('dist', 'cofactor.cjs'), 'check', ...files], {
    stdio: 'inherit',
  });
  if (!CHECKED.includes(status)) fail('An example could not be checked.');
}

async function wantsItOpened() {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return false;
  if (code('code --version').status !== 0) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const closed = new Promise((answer) => terminal.once('close', () => answer('')));
  const answer = await Promise.race([terminal.question('Do that now? [y/N] ').catch(() => ''), closed]);
  terminal.close();
  return /^y/i.test(answer.trim());
}

console.log('Building the command and the extension…');
ensureDone('npm run package', npm(['run', 'package']));
console.log('Checking the examples. Some fail on purpose, to show their counterexamples.\n');
checkExamples();
console.log(`
The extension is ${resolve('cofactor.vsix')}. To install it and open the examples:

  ${INSTALL}
  ${OPEN}

Or, in VS Code, run "Extensions: Install from VSIX…" from the command palette.
`);
if (await wantsItOpened()) for (const command of [INSTALL, OPEN]) ensureDone(command, code(command));
