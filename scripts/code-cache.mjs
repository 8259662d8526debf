// Saves the bytecode that a first check compiles, for server/src/analysis/worker/node-loader.ts to start from.
import { readFileSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { Script } from 'node:vm';

/** V8 compiles a function when it is first called, so these go through the code that most checks need. */
const REHEARSALS = {
  bdd: 'var a, b\nlet f = a -> !b\ncheck f == a | b\ncheck valid f | a\ncount f\nsize f',
  ctl: `MODULE main VAR n : 0..2; mode : {up, down};
    ASSIGN init(n) := 0; next(n) := case mode = up & n < 2 : n + 1; TRUE : 0; esac;
    SPEC AG (n = 0 -> AF n = 2) SPEC EF n = 2 INVARSPEC n != 2`,
};

export async function saveCodeCache(bundle) {
  const script = new Script(Module.wrap(readFileSync(bundle, 'utf8')), { filename: bundle });
  let serve;
  const threads = { parentPort: { on: (_, listener) => (serve = listener), postMessage: () => undefined } };
  const require = createRequire(import.meta.url);
  script.runInThisContext()({}, (name) => (name === 'node:worker_threads' ? threads : require(name)));
  for (const [language, text] of Object.entries(REHEARSALS)) {
    await serve({ operation: 'check', request: { source: { path: language, language, text } } });
  }
  const { version, versions, platform, arch } = process;
  writeFileSync(`${bundle}.${[version, versions.v8, platform, arch].join('-')}.cache`, script.createCachedData());
}
