/**
 * About how many batches it takes to format files whose diffs have these sizes. It depends a little on
 * their order, and on where the forms of a split file end.
 */
export function sweepsLeft(diffSizes: readonly number[], maxLines: number): number {
  const total = diffSizes.reduce((sum, lines) => sum + lines, 0);
  // A file that fits a batch is never split, so no two of these share one.
  const overHalf = diffSizes.filter((lines) => lines > maxLines / 2 && lines <= maxLines);
  return Math.max(Math.ceil(total / maxLines), overHalf.length);
}
