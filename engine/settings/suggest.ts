/** The choice that `word` is probably a slip for. */
export function closest(word: string, choices: readonly string[]): string | undefined {
  const typed = bare(word);
  let best: string | undefined;
  let fewest = Math.floor(typed.length / 3) + 1;
  for (const choice of choices) {
    const slips = distance(typed, bare(choice));
    if (slips < fewest) [best, fewest] = [choice, slips];
  }
  return best;
}

/** `maxLines`, `max-lines` and `max_lines` are the same word. */
function bare(word: string): string {
  return word.slice(0, 64).toLowerCase().replace(/[-_ ]/g, '');
}

/** How many letters must be added, dropped, replaced or swapped with a neighbour. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
      row[j] = Math.min(replaced, rows[i - 1][j] + 1, row[j - 1] + 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
