import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { withImports } from '../../analysis/imports.js';
import { type ExportRequest } from '../../analysis/networks/requests.js';
import { alreadyExists, DISK, readText, writeText } from '../../analysis/node-files.js';
import { languageOf, type Source } from '../../analysis/requests.js';
import { EXPORT_FORMATS, type ExportFormat } from '../../protocol/editor-circuits.js';
import { LIMITS } from '../../protocol/limits.js';
import { STRATEGY_CHOICES } from '../../protocol/strategy.js';
import { UsageError, type Call } from '../flags.js';
import { Run, RUN_FLAGS } from '../run.js';
import { readNetworkSource } from './network-files.js';
import type { Verb } from './verb.js';

export const exportVerb: Verb = {
  name: 'export',
  operands: 'FILE',
  summary: 'Write the diagram of a netlist, a DIMACS file or a .bdd formula as SVG, DOT or DDDMP',
  flags: [
    { name: 'format', value: 'FORMAT', help: '`svg`, `dot` or `dddmp` (default: by the output file, else `svg`)' },
    {
      name: 'output',
      value: 'FILE',
      help: "Where to write (default: the input's name with the format's extension, here)",
    },
    { name: 'of', value: 'NAME', help: 'One signal of a netlist; in a .bdd file, a definition or any formula' },
    {
      name: 'reorder',
      value: 'METHOD',
      help: '`none` (the default), or a method such as `sift` for a netlist or a DIMACS file',
    },
    {
      name: 'max-nodes',
      value: 'N',
      help: `Cut a picture off after this many nodes (default for SVG: ${LIMITS.nodesDrawn})`,
    },
    { name: 'overwrite', help: 'Replace the output file if it exists' },
    ...RUN_FLAGS,
  ],
  examples: [
    ['export full-adder.bdd --of carry', 'Draw a definition, as full-adder.svg'],
    ['export cargo-bike.dimacs --output bike.dddmp', 'Store a diagram for CUDD'],
  ],

  run(call, terminal) {
    if (call.inputs.length !== 1) throw new UsageError('Name the one file to export from.');
    const [input] = call.inputs;
    const isFormulas = languageOf(input) === 'bdd';
    const choices = choicesOf(call, isFormulas);
    const path = call.text('output') ?? `${parse(input).name}.${choices.format}`;
    return new Run(call, terminal).report(input, async ({ analyzer, sources, settings, control }) => {
      const source: Source = isFormulas
        ? withImports({ ...readText(input), language: 'bdd' }, DISK)
        : readNetworkSource(input, 'export', ['.bdd']);
      if (!call.has('overwrite') && existsSync(path)) throw alreadyExists(path);
      const report = await analyzer.examine(
        { verb: 'export', source: sources.add(source), ...choices, ...settings },
        control,
      );
      if (report.outcome?.verb !== 'export') return report;
      writeText(path, report.outcome.content, call.has('overwrite'));
      return { ...report, outcome: { ...report.outcome, path } };
    });
  },
};

function choicesOf(call: Call, isFormulas: boolean): Pick<ExportRequest, 'format' | 'of' | 'reordering' | 'maxNodes'> {
  const format = call.choice('format', EXPORT_FORMATS) ?? formatOf(call.text('output'));
  const reordering = call.choice('reorder', STRATEGY_CHOICES.reorder) ?? 'none';
  const maxNodes = call.positiveNumber('max-nodes');
  if (isFormulas && !call.has('of'))
    throw new UsageError('Say which definition or formula to export, with `--of NAME`.');
  if (isFormulas && reordering !== 'none')
    throw new UsageError('A .bdd file sets its own order: `--reorder` does not apply.');
  if (format === 'dddmp' && maxNodes) throw new UsageError('DDDMP holds whole diagrams: `--max-nodes` does not apply.');
  return {
    format,
    of: call.text('of'),
    reordering,
    maxNodes: maxNodes ?? (format === 'svg' ? LIMITS.nodesDrawn : Infinity),
  };
}

function formatOf(output: string | undefined): ExportFormat {
  const format =
    output === undefined ? 'svg' : EXPORT_FORMATS.find((name) => output.toLowerCase().endsWith(`.${name}`));
  if (!format)
    throw new UsageError(
      `\`${output ?? ''}\` does not tell the format. Add \`--format\` with one of ${EXPORT_FORMATS.join(', ')}.`,
    );
  return format;
}
