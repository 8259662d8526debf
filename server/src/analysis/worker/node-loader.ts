// Starts the worker's bundle from the bytecode that scripts/code-cache.mjs left beside it, since compiling it would be a
// third of a short run.
import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'analysis.cjs');
// V8 does not notice all that makes bytecode unfit for it, such as Node's or Electron's patches, and may then crash.
const { version, versions, platform, arch } = process;
const cache = `${filename}.${[version, versions.v8, platform, arch].join('-')}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(Module.wrap(readFileSync(filename, 'utf8')), { filename, cachedData });
(script.runInThisContext() as (exports: object, require: NodeJS.Require) => void)({}, createRequire(filename));
