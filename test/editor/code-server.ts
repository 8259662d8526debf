import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where conda-forge's package is installed. */
const PREFIX = process.env.CODE_SERVER ?? join(homedir(), '.cache', 'cofactor', 'code-server');
const PROGRAM = join(PREFIX, 'bin', 'node');

const SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.fontSize': 14,
  'editor.minimap.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.quickSuggestions': { other: 'off' },
  'breadcrumbs.enabled': false,
  'files.autoSave': 'off',
  // The bulb can cover the start of the next line, where the tests click. They open quick fixes by key.
  'editor.lightbulb.enabled': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'window.autoDetectColorScheme': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
  // On a loaded machine even a small check may be slow.
  'cofactor.timeLimitSeconds': 0,
};

/** A real VS Code on loopback, in a folder of its own, with the packaged extension installed. */
export async function startCodeServer({ trustsAll = true } = {}) {
  if (!existsSync(PROGRAM)) throw new Error(`There is no ${PROGRAM}. Run .ci/run, or set CODE_SERVER.`);
  const home = mkdtempSync(join(tmpdir(), 'cofactor-editor-'));
  mkdirSync(join(home, 'User'));
  writeFileSync(join(home, 'User', 'settings.json'), JSON.stringify(SETTINGS));
  const common = [
    join(PREFIX, 'share', 'code-server', 'out', 'node', 'entry.js'),
    '--user-data-dir',
    home,
    '--extensions-dir',
    join(home, 'ext'),
    '--config',
    join(home, 'config.yaml'),
  ];
  // No Node and no compiler is on the path. VSCODE_CLI keeps it from asking a login shell for another.
  const env = { HOME: home, PATH: join(home, 'nothing'), VSCODE_CLI: '1', EXTENSIONS_GALLERY: '{}' };
  execFileSync(PROGRAM, [...common, '--install-extension', resolve('cofactor.vsix')], { env });

  const flags = '--auth none --bind-addr 127.0.0.1:0 --disable-telemetry --disable-update-check'.split(' ');
  if (trustsAll) flags.push('--disable-workspace-trust');
  const server = spawn(PROGRAM, [...common, ...flags], { env, detached: true });
  const closed = once(server, 'close');
  const address = await new Promise((found, fail) => {
    let output = '';
    const listen = (chunk) => {
      output += chunk;
      const announced = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output);
      if (announced) found(announced[1]);
    };
    server.stdout.on('data', listen);
    server.stderr.on('data', listen);
    closed.then(() => fail(new Error(`code-server ended:\n${output}`)), fail);
  });

  return {
    address,
    home,
    async stop() {
      process.kill(-server.pid, 'SIGKILL');
      await closed;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
