// Builds for `npm pack` and for an install from Git. npm has installed the dependencies before some of these, not all.
import { existsSync } from 'node:fs';
import { npm } from './npm.mjs';

if (!existsSync('node_modules/esbuild')) await import('./install.mjs');
// The output of `npm pack` is the name of the tarball, and nothing else.
process.exitCode = npm(['run', 'build'], { stdio: ['ignore', 2, 2] }).status ?? 1;
