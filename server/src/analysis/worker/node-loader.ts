// Starts the worker's bundle from the bytecode that scripts/code-cache.mjs left beside it, since compiling it would be a
// third of a short run. V8 ignores bytecode from another version of itself, and then compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'analysis.cjs');
const cache = `${filename}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(Module.wrap(readFileSync(filename, 'utf8')), { filename, cachedData });
(script.runInThisContext() as (exports: object, require: NodeJS.Require) => void)({}, createRequire(filename));
