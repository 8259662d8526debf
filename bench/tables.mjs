export function printTable(title, header, rows) {
  const cells = [header, ...rows].map((row) => row.map(String));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const lines = cells
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  console.log(['', `## ${title}`, '', ...lines].join('\n'));
}

/** The CPU seconds of a measured run, or how many it had used when it stopped. */
export const cpuOf = ({ finished, cpu }) => (finished ? cpu.toFixed(2) : `over ${cpu.toFixed(1)}`);

/** A run that did not finish gives no ratio, and so does any mean that it is part of. */
export const ratioOf = (ours, theirs, figure) =>
  ours.finished && theirs.finished ? ours[figure] / theirs[figure] : NaN;

export const shown = (number, digits = 2) => (Number.isFinite(number) ? number.toFixed(digits) : '');

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const geometricMean = (numbers) => Math.exp(sum(numbers.map(Math.log)) / numbers.length);
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
