import { createRequire } from 'node:module';

export function version(): string {
  return (createRequire(__filename)('../package.json') as { version: string }).version;
}
