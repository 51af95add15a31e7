// Compiled by token-check.full.test.ts, since formatting itself hardly ever gives the check anything to find.
import { firstChangedToken } from '../../../../engine/syntax/tokens/token-check.ts';
import { Tokens } from '../../../../engine/syntax/tokens/tokens.ts';

export function allocate(length: number): number {
  return heap.alloc(length) as number;
}

export function check(before: number, beforeLength: number, after: number, afterLength: number): number {
  const tokens = new Tokens(new Uint8Array(beforeLength, before), 'utf-8');
  return firstChangedToken(tokens, new Uint8Array(afterLength, after));
}
