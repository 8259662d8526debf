import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readZip } from '@vscode/vsce/out/zip.js';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { npm } from '../../scripts/npm.mjs';
import { MANIFEST, ROOT } from '../cli/command.js';
import { ADDRESS, CALLS, REPOSITORY, TARBALL } from './calls.js';

const top = mkdtempSync(join(tmpdir(), 'cofactor-install-'));
afterAll(() => rmSync(top, { recursive: true, maxRetries: 5 }));

/** Its name is one that a careless script would trip over. */
function emptyFolder(name) {
  const folder = join(top, `${name} (é)`);
  mkdirSync(folder);
  return folder;
}

/** A stranger has neither this checkout's tools on the path nor the settings of its npm. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([, value]) => !value.includes(ROOT))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
};

function call(line, cwd, settings = {}) {
  const { status, stdout, stderr } = npm(line.split(' ').slice(1), { cwd, env: { ...env, ...settings } });
  expect(status, `${line}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const git = (cwd, ...words) => execFileSync('git', words, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** A repository with the working tree as its one commit, so that what is not yet committed is tested too. */
const repository = join(top, 'repository');
beforeAll(() => {
  const paths = git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0').slice(0, -1);
  for (const path of paths) if (existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(repository, path));
  git(repository, 'init');
  git(repository, 'add', '--all');
  git(repository, '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '--no-gpg-sign', '-m', 'Test');
});

/** Through the launcher that npm made in `bin`: the worker, an import and Graphviz. */
function expectToWork(bin, modules) {
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['cofactor']);
  const cwd = mkdtempSync(join(top, 'work-'));
  cpSync(join(modules, 'cofactor', 'examples'), cwd, { recursive: true });
  // On Windows the launcher is a batch file.
  const options = { cwd, env: { ...env, PATH: bin + delimiter + env.PATH }, shell: process.platform === 'win32' };
  const cofactor = (words) => spawnSync('cofactor', words.split(' '), { ...options, encoding: 'utf8' });

  expect(cofactor('--version').stdout).toBe(`${MANIFEST.version}\n`);
  const { status, stdout } = cofactor('check turnstile.ctl door-policy.bdd');
  expect(status).toBe(1);
  expect(stdout).toMatch(/turnstile.ctl: \d+ hold[^]*door-policy.bdd: 2 hold, 1 fails/);
  expect(cofactor('export turnstile.bench --output turnstile.svg').status).toBe(0);
  expect(readFileSync(join(cwd, 'turnstile.svg'), 'utf8')).toMatch(/<svg[^]*>refund</);
  for (const file of ['LICENSE', 'dist/server.cjs', 'dist/THIRD-PARTY-NOTICES.txt', 'docs/diagnostics.md']) {
    expect(existsSync(join(modules, 'cofactor', file)), file).toBe(true);
  }
}

describe('a fresh clone, with nothing beside it', () => {
  const clone = join(emptyFolder('alone'), 'clone');
  beforeAll(() => void git(top, 'clone', repository, clone));

  test('`npm start` checks the examples, packs the extension, and changes no tracked file', () => {
    const output = call(CALLS.start, clone);
    for (const name of readdirSync(join(clone, 'examples'))) {
      if (/\.(bdd|ctl)$/.test(name)) expect(output).toContain(`${name}: `);
    }
    expect(output).toContain('code --install-extension cofactor.vsix');
    expect(existsSync(join(clone, 'cofactor.vsix'))).toBe(true);
    expect(git(clone, 'status', '--porcelain')).toBe('');
  });

  test("with an address, the README's pictures are where the extension's page may load them", async () => {
    call(CALLS.publish, clone);
    const [readme] = (await readZip(join(clone, 'cofactor.vsix'), (name) => name === 'extension/readme.md')).values();
    const pictures = String(readme).match(/(?<=!\[.*\]\()[^)]+/g);
    expect(pictures.filter((url) => !url.startsWith(`${ADDRESS}/docs/images/`))).toEqual([]);
  });

  test('its tarball installs with no network, into an empty folder and globally', () => {
    expect(call(CALLS.pack, clone).trim().split('\n').at(-1)).toBe(TARBALL);
    const [folder, prefix] = [emptyFolder('from tarball'), emptyFolder('global')];
    cpSync(join(clone, TARBALL), join(folder, TARBALL));
    rmSync(clone, { recursive: true, maxRetries: 5 });

    call(CALLS.installTarball, folder, { npm_config_offline: 'true' });
    expectToWork(join(folder, 'node_modules', '.bin'), join(folder, 'node_modules'));
    call(CALLS.installGlobally, folder, { npm_config_offline: 'true', npm_config_prefix: prefix });
    if (process.platform === 'win32') expectToWork(prefix, join(prefix, 'node_modules'));
    else expectToWork(join(prefix, 'bin'), join(prefix, 'lib', 'node_modules'));
  });
});

test('the command installs from a Git URL into an empty folder', () => {
  const folder = emptyFolder('from git');
  call(CALLS.installFromGit.replace(REPOSITORY, pathToFileURL(repository).href), folder);
  expectToWork(join(folder, 'node_modules', '.bin'), join(folder, 'node_modules'));
});
