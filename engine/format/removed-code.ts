import { withScratch } from '../basics/scratch.ts';
import { MAX_FILE_BYTES } from '../problems/limits.ts';
import { outline } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { decode, toInput } from '../text/encoding.ts';
import type { Source } from '../types.ts';

/** The forms of `before` that `after` no longer has, with their comments. `after` is absent for a deleted file. */
export function removedCode(before: Source, after: Source | undefined): Uint8Array {
  const kept = new Set(after === undefined ? [] : formsOf(after).map(({ code }) => code));
  const text = formsOf(before)
    .filter(({ code }) => !kept.has(code))
    .map(({ withComments }) => `${withComments}\n`)
    .join('');
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

/** A character for each byte. */
function formsOf(source: Source): { code: string; withComments: string }[] {
  const { bytes, encoding } = toInput(source);
  if (bytes.length > MAX_FILE_BYTES) return [];
  const text = decode(bytes, 'latin1');
  return withScratch(() => {
    const tokens = new Tokens(bytes, encoding);
    return outline(tokens)
      .filter(({ last }) => tokens.kind[last] === Tok.FullStop)
      .map(({ first, last }) => ({
        code: text.slice(tokens.start[first], tokens.end[last]),
        withComments: text.slice(tokens.gapStart(tokens.skipCommentsBack(first - 1) + 1), tokens.end[last]),
      }));
  });
}
