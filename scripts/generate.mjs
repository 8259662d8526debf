// Runs Langium's generator for each language. Each is a project of its own, so that their rule names cannot clash.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';

const LANGUAGES = 'server/src/language';
const LANGIUM = 'node_modules/langium-cli/bin/langium.js';

const configs = readdirSync(LANGUAGES).map((folder) => `${LANGUAGES}/${folder}/langium-config.json`);

for (const config of configs.filter((path) => existsSync(path))) {
  execFile(process.execPath, [LANGIUM, 'generate', '--mode=production', '--file', config], (error, stdout, stderr) => {
    process.stderr.write(error ? stdout + stderr : stderr);
    if (error) process.exitCode = 1;
  });
}
