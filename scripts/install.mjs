// Installs the dependencies unless those of the present lock file are there already. Needs nothing but Node.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { npm } from './npm.mjs';

const STAMP = 'node_modules/.lock-hash';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'];
  // An `npm install --global` or an `npm pack --dry-run` that has led here passes its flags down.
  const { status } = npm(['ci', ...flags, '--no-global', '--no-dry-run'], { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, wanted);
}
