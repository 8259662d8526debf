// The analysis worker, with a port that answers each message with the bytes allocated since the one before.
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { workerData as meter } from 'node:worker_threads';
import '../../dist/analysis-worker.cjs';

const used = () => getHeapStatistics().used_heap_size;
const profiler = new GCProfiler();
let usedBefore = used();
profiler.start();

meter.on('message', () => {
  const collected = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    )
    .reduce((sum, bytes) => sum + bytes, 0);
  meter.postMessage(collected + used() - usedBefore);
  usedBefore = used();
  profiler.start();
});
