import { withScratch } from '../basics/scratch.ts';
import { EngineProblems } from '../problems/engine.ts';
import { EfmtError } from '../problems/problem.ts';
import { firstChangedToken } from '../syntax/tokens/token-check.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { detectEncoding, toBytes } from '../text/encoding.ts';
import type { Edit, Source } from '../types.ts';

/** Whether two texts differ in nothing but the whitespace between their tokens. */
export function sameTokens(a: Source, b: Source): boolean {
  const bytes = toBytes(a);
  return withScratch(() => firstChangedToken(new Tokens(bytes, detectEncoding(bytes)), toBytes(b)) < 0);
}

/** Applies any subset of a result's edits to its input. Throws if that would change a token. */
export function applyEdits(source: Source, edits: readonly Edit[]): Uint8Array {
  const bytes = toBytes(source);
  const size = edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), bytes.length);
  const result = new Uint8Array(size);
  let from = 0;
  let to = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    while (from < start) result[to++] = bytes[from++];
    for (let at = 0; at < text.length; at++) result[to++] = text.charCodeAt(at);
    from = end;
  }
  while (from < bytes.length) result[to++] = bytes[from++];
  if (!sameTokens(bytes, result)) {
    throw new EfmtError(EngineProblems.tokensChanged, 'these edits would change more than whitespace');
  }
  return result;
}
