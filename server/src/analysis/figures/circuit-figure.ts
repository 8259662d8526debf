import { diagramToShow } from '../../checker/circuits/size.js';
import { Figure } from '../../checker/figures/figure.js';
import type { CheckerOptions } from '../../checker/options.js';
import { readNetwork } from '../../formats/circuits/read-network.js';
import type { FigureParams, FigureReply } from '../../protocol/figure.js';
import type { NetworkSource } from '../networks/requests.js';
import { figureReply } from './last-figure.js';

/** All outputs of a netlist or a clause set, as "Preview Circuit" first shows them. */
export function circuitFigure(
  source: NetworkSource,
  options: CheckerOptions,
  params: FigureParams,
): FigureReply | string {
  const make = (): Figure | string => {
    const { network } = readNetwork(source.language, source.text);
    return network ? Figure.of(diagramToShow(network, options).pictured, options) : 'The file has errors.';
  };
  const about = { title: source.path, kind: 'circuit', others: [], also: [] } as const;
  return figureReply({ source, key: [options.memoryMegabytes], make }, about, params);
}
