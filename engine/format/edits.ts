import { withScratch } from '../basics/scratch.ts';
import { EngineProblems } from '../problems/engine.ts';
import { EfmtError } from '../problems/problem.ts';
import { firstUnexplainedToken } from '../styles/rewrites/alignment.ts';
import { firstChangedToken } from '../syntax/tokens/token-check.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { detectEncoding, toBytes, toInput } from '../text/encoding.ts';
import type { Edit, Source } from '../types.ts';

/** Whether two texts differ in nothing but the whitespace between their tokens. */
export function sameTokens(a: Source, b: Source): boolean {
  const bytes = toBytes(a);
  return withScratch(() => firstChangedToken(new Tokens(bytes, detectEncoding(bytes)), toBytes(b)) < 0);
}

/** Whether one text is the other but for whitespace and the closed list of rewrites. */
export function sameProgram(a: Source, b: Source): boolean {
  return isRewriteOf(a, b) || isRewriteOf(b, a);
}

function isRewriteOf(before: Source, after: Source): boolean {
  const { bytes, encoding } = toInput(before);
  return withScratch(() => firstUnexplainedToken(new Tokens(bytes, encoding), toBytes(after)) < 0);
}

/** Applies any subset of a result's edits to its input. Throws if that would change the program. */
export function applyEdits(source: Source, edits: readonly Edit[]): Uint8Array {
  const { bytes, encoding } = toInput(source);
  const pieces: Uint8Array[] = [];
  let from = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    pieces.push(bytes.subarray(from, start), Buffer.from(text, encoding));
    from = end;
  }
  const result = new Uint8Array(Buffer.concat([...pieces, bytes.subarray(from)]));
  const hasRewrite = edits.some(({ rewrite }) => rewrite);
  if (hasRewrite ? isRewriteOf(source, result) : sameTokens(bytes, result)) return result;
  const what = hasRewrite ? 'the program' : 'more than whitespace';
  throw new EfmtError(EngineProblems.tokensChanged, `these edits would change ${what}`);
}
