import { FORMULA_SHAPES } from '../scaling/formula-shapes.mjs';
import { ReadingMeter } from '../scaling/measure.mjs';
import { MODEL_SHAPES } from '../scaling/model-shapes.mjs';
import { READER_SHAPES } from '../scaling/reader-shapes.mjs';
import { printTable, shown } from '../tables.mjs';

const SHAPES = Object.entries({ bdd: FORMULA_SHAPES, ctl: MODEL_SHAPES, ...READER_SHAPES }).flatMap(
  ([extension, shapes]) =>
    Object.entries(shapes).map(([name, shape]) => ({
      name: `.${extension}, ${name}`,
      extension,
      ...(typeof shape === 'function' ? { make: shape, fails: false } : shape),
    })),
);

/** Of statements, gates or clauses in the smaller input. The larger has ten times as many. */
const USUAL_ITEMS = Number(process.env.ITEMS ?? 500);
/**
 * Growth in step with the input gives 10, and quadratic growth up to 100. Time needs the wider margin, since only
 * the larger input outgrows the processor's caches and the collector's nursery.
 */
const AT_MOST = { seconds: 35, megabytes: 20 };
/** A busy machine can spoil a measurement, but not make a quadratic reader look linear. */
const MOST_ATTEMPTS = 4;

export async function scaling({ only = '', cap = 60 }) {
  const growths = [];
  const meter = new ReadingMeter();
  try {
    for (const shape of SHAPES.filter(({ name }) => name.includes(only)))
      growths.push(await growthOf(shape, meter, cap));
  } finally {
    await meter.stop();
  }
  printTable(
    'Reading ten times as much',
    ['Input', 'Bytes', 'CPU seconds', 'Growth', 'MB allocated', 'Growth'],
    growths.map(({ name, bytes, large, ratios }) => [
      name,
      bytes,
      ...Object.keys(AT_MOST).flatMap((figure) => [shown(large[figure]), shown(ratios[figure], 1)]),
    ]),
  );
  return Object.entries({ seconds: 'time', megabytes: 'memory' }).map(([figure, label]) => ({
    work: `Reading, ${label} in the worst shape`,
    peer: 'A tenth of the input',
    ratio: Math.max(...growths.map(({ ratios }) => ratios[figure])),
    atMost: AT_MOST[figure],
    isRequired: true,
  }));
}

async function growthOf({ name, extension, make, fails }, meter, cap) {
  const costOf = async (items) => {
    const cost = await meter.measure(extension, make(items), items, cap).catch((error) => {
      throw new Error(`${name}: ${error.message}`);
    });
    if (fails !== cost.errors.length > 0) throw new Error(`${name}: ${cost.errors[0]?.message ?? 'no error'}`);
    return cost;
  };
  for (let attempt = 1; ; attempt++) {
    // The larger goes first, so that the smaller is not slowed by compiling the code, which would flatter the ratio.
    const large = await costOf(10 * USUAL_ITEMS);
    const small = await costOf(USUAL_ITEMS);
    const ratios = { seconds: large.seconds / small.seconds, megabytes: large.megabytes / small.megabytes };
    const isLinear = Object.keys(AT_MOST).every((figure) => ratios[figure] <= AT_MOST[figure]);
    if (isLinear || attempt === MOST_ATTEMPTS) return { name, bytes: make(10 * USUAL_ITEMS).length, large, ratios };
  }
}
