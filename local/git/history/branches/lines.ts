import { splitLines } from '../../../../engine/text/line-diff.ts';

/**
 * How many more times `after` has each line than `before`, wherever it stands and however it is spaced.
 * So a change looks the same on another base, and through formatting.
 */
export function lineBalance(
  before: Uint8Array | undefined,
  after: Uint8Array | undefined,
): Map<string, number> {
  const balance = new Map<string, number>();
  const add = (text: Uint8Array | undefined, step: number) => {
    for (const spaced of text ? splitLines(text) : []) {
      const line = spaced.replace(/[ \t\f\r]+/g, '');
      const count = (balance.get(line) ?? 0) + step;
      if (count === 0 || line === '') balance.delete(line);
      else balance.set(line, count);
    }
  };
  add(before, -1);
  add(after, 1);
  return balance;
}
