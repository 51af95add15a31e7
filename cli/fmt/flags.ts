import { InvalidArgumentError } from 'commander';
import type { LineRange } from '../../engine/types.ts';
import type { HeaderFlags } from '../header-flags.ts';
import type { StyleFlags } from '../style-flags.ts';

export interface FmtFlags extends HeaderFlags, StyleFlags {
  readonly check?: boolean;
  readonly write?: boolean;
  readonly showFiles?: boolean;
  readonly excludeFile?: readonly string[];
  readonly defaultOff?: boolean;
  readonly disableRebar3Mode?: boolean;
  readonly allowPartialFailure?: boolean;
  readonly color?: boolean;
  readonly checkLineLength?: number;
  readonly verbose?: boolean;
  readonly lines?: readonly LineRange[];
  readonly stdinFilepath?: string;
}

/** The file name that stands for standard input. */
export const STDIN = '-';

export function collectRange(value: string, earlier: readonly LineRange[] = []): LineRange[] {
  const [first, last] = /^\d+:\d+$/.test(value) ? value.split(':').map(Number) : [0, 0];
  if (first < 1 || last < first) {
    throw new InvalidArgumentError('It takes FIRST:LAST, such as 10:25, counted from 1 and in that order.');
  }
  return [...earlier, { first, last }];
}
