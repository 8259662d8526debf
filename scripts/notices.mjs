// The licences of all that the bundles hold of other people's work.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (...path) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

/** `metafiles` are esbuild's. Throws if a package has no licence to pass on. */
export function noticesFor(metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    // esbuild writes paths with forward slashes on every system.
    .flatMap(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = new Set([...new Set(folders)].flatMap(noticesOfPackage));
  const preamble = 'Cofactor includes the following software, each part under its own licence.';
  return `${[preamble, ...[...notices].sort((a, b) => a.localeCompare(b, 'en'))].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

function noticesOfPackage(folder) {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const heading = `${name} ${version} (${license})`;
  if (name === '@viz-js/viz') return [notice(heading, mit('Michael Daines')), ...noticesInsideViz(folder)];
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice|third-?party-?notices)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file.`);
  return [notice(heading, ...files.map((file) => read(folder, file)))];
}

/** Viz.js comes with no licence files, but with a record of what its WebAssembly was compiled from. */
function noticesInsideViz(folder) {
  const { resolvedDependencies } = JSON.parse(read(folder, 'lib', 'provenance.json')).predicate.buildDefinition;
  return resolvedDependencies.map(({ uri }) => {
    const [, name, version] = /(\w+)[-@](\d+(?:\.\d+)+)(?:\.tar|\?)/.exec(uri) ?? [];
    switch (name) {
      case 'graphviz':
        return notice(`Graphviz ${version} (EPL), inside @viz-js/viz`, graphvizTerms(uri));
      case 'expat':
        return notice(
          `Expat ${version} (MIT), inside @viz-js/viz`,
          mit('1998-2000 Thai Open Source Software Center Ltd and Clark Cooper', 'Expat maintainers'),
        );
      case 'emsdk':
        return notice(
          `The runtime of Emscripten ${version}, with musl (MIT), inside @viz-js/viz`,
          mit('2010-2014 Emscripten authors', '2005-2020 Rich Felker, et al.'),
        );
      default:
        throw new Error(`@viz-js/viz is built from ${uri}, whose licence is not known here.`);
    }
  });
}

function graphvizTerms(source) {
  return `Copyright (c) AT&T Intellectual Property and the Graphviz contributors

Graphviz is included in object code, under the Eclipse Public License: https://graphviz.org/license/
Its contributors provide it as it is, with no warranty or condition of any kind, and are liable for no damages.
Its source code is available under that licence, and with its full text, at
${source}`;
}

/** The terms are those of our own licence. */
function mit(...holders) {
  const terms = read('LICENSE').replace(/^[^]*?(?=Permission)/, '');
  return `${holders.map((holder) => `Copyright (c) ${holder}`).join('\n')}\n\n${terms}`;
}

function notice(...paragraphs) {
  return paragraphs.map((paragraph) => paragraph.trim()).join('\n\n');
}
