import { MAX_RESULT_BYTES } from '../../problems/limits.ts';
import type { FormatOptions } from '../../types.ts';

const DEFAULT_WIDTH = 100;

/** As a whole number that the printer's 32-bit sums can hold. No line is longer than the largest result. */
export function printWidthOf({ printWidth = DEFAULT_WIDTH }: FormatOptions): number {
  if (!(printWidth >= 1)) throw new RangeError(`printWidth must be a number from 1 up, not ${printWidth}`);
  return Math.min(Math.floor(printWidth), MAX_RESULT_BYTES);
}
