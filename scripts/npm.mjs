import { spawnSync } from 'node:child_process';

/** Runs the npm that runs this script, or else the one on the path. Only that needs a shell, and only on Windows. */
export function npm(words, options) {
  const program = process.env.npm_execpath;
  const settings = { encoding: 'utf8', ...options };
  if (program?.endsWith('npm-cli.js')) return spawnSync(process.execPath, [program, ...words], settings);
  return spawnSync('npm', words, { shell: process.platform === 'win32', ...settings });
}
