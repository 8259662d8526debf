import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'vitest';
import { Random } from '../../support/random.js';
import { mutated } from './mutation.js';
import { samplesOf, type Sample } from './samples.js';

/** `FUZZ_SCALE=100` makes a run a hundred times as long, and `FUZZ_SEED` makes it another. */
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 0);
const MOST_FAILURES = 8;

/** A guard against hangs, for a whole test. */
export const FUZZ_TIMEOUT = 300_000 * Math.max(SCALE, 1);

/**
 * Gives `attempt` mutants of the samples with this extension. It throws at a fault, and else says whether the mutant was
 * accepted. Each mutant that it throws at is kept in a file.
 */
export async function fuzz(
  extension: string,
  rounds: number,
  attempt: (mutant: Sample, random: Random) => Promise<boolean>,
) {
  const samples = samplesOf(extension);
  const failures = [];
  const outcomes = { accepted: 0, rejected: 0 };
  for (let seed = FIRST_SEED; seed < FIRST_SEED + rounds * SCALE && failures.length < MOST_FAILURES; seed++) {
    const random = new Random(seed);
    const { name, bytes: original } = random.pick(samples);
    const bytes = mutated(original, random.pick(samples).bytes, random);
    try {
      outcomes[(await attempt({ name, bytes }, random)) ? 'accepted' : 'rejected']++;
    } catch (error) {
      const path = join(mkdtempSync(join(tmpdir(), 'cofactor-fuzz-')), name);
      writeFileSync(path, bytes);
      failures.push(`seed ${seed}, ${path}: ${error.message}`);
    }
  }
  if (SCALE > 1) console.log(extension, outcomes);
  expect(failures).toEqual([]);
  // Otherwise the mutants would say nothing about the later phases, or about errors.
  expect(Math.min(outcomes.accepted, outcomes.rejected)).toBeGreaterThan(rounds / 50);
}
