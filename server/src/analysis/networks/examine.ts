import { countNetwork } from '../../checker/circuits/count.js';
import { compareNetworks } from '../../checker/circuits/equivalence/compare.js';
import { diagramToShow, shrinkingDiagrams } from '../../checker/circuits/size.js';
import { sizeInFamily } from '../../checker/families/network-size.js';
import { variablesOf } from '../../logic/circuit.js';
import type { Workbench } from '../worker/workbench.js';
import { exportDiagram } from './export.js';
import { NetworkJob } from './network-job.js';
import type { EquivalenceRequest, NetworkRequest } from './requests.js';

/** Runs in the worker. Whatever keeps it from an outcome is sent as an error. */
export async function examine(request: NetworkRequest, { reporter }: Workbench): Promise<undefined> {
  const job = new NetworkJob(request, reporter);
  if (request.verb === 'export') await exportDiagram(request, job);
  else if (request.verb === 'equiv') compare(request, job);
  else {
    const network = job.read(request.source);
    if (!network) return;
    const options = job.optionsFor(variablesOf(network));
    if (request.verb === 'count') job.conclude({ verb: 'count', counts: countNetwork(network, options) });
    else if (request.verb === 'draw')
      reporter.send({ kind: 'diagram', diagram: diagramToShow(network, options).draw(request.maxNodes) });
    else if (request.family)
      job.conclude({ verb: 'size', ...sizeInFamily(network, request.family, request.reordering, options) });
    else
      for (const { size } of shrinkingDiagrams(network, request.reordering, options))
        job.conclude({ verb: 'size', ...size });
  }
}

function compare({ source, other, byPosition, findsFreeInputs }: EquivalenceRequest, job: NetworkJob): void {
  const [first, second] = [job.read(source), job.read(other)];
  if (!first || !second) return;
  const contestants = [
    { label: source.path, network: first },
    { label: other.path, network: second },
  ] as const;
  const comparison = compareNetworks(contestants, byPosition, job.optionsFor(variablesOf(first)), findsFreeInputs);
  if ('problem' in comparison) job.report([comparison.problem], [source, other][comparison.side]);
  else job.conclude({ verb: 'equiv', other: other.path, ...comparison });
}
