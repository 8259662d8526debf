import { MANIFEST } from '../cli/command.js';

export const TARBALL = `cofactor-${MANIFEST.version}.tgz`;
export const REPOSITORY = 'file:///path/to/cofactor';
export const ADDRESS = 'https://example.org/cofactor';

/** What this suite runs. The manual may show these, word for word. */
export const CALLS = {
  start: 'npm start',
  publish: `npm run package -- ${ADDRESS}`,
  pack: 'npm pack',
  installGlobally: `npm install --global ./${TARBALL}`,
  installTarball: `npm install ./${TARBALL}`,
  installFromGit: `npm install git+${REPOSITORY}`,
};
