import { Byte, isContinuationByte } from '../../../text/ascii.ts';
import { countGraphemes } from './graphemes.ts';

/** Starts U+0300 in UTF-8. No character before that one joins another. */
const FIRST_COMBINING_LEAD = 0xcc;

/** In grapheme clusters, of which CRLF is one. */
export function widthOf(bytes: Uint8Array, start: number, end: number, isUtf8: boolean): number {
  let width = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (isUtf8 && byte >= FIRST_COMBINING_LEAD) return countGraphemes(bytes, start, end);
    if (isUtf8 && isContinuationByte(byte)) continue;
    if (byte !== Byte.LineFeed || at === start || bytes[at - 1] !== Byte.Return) width++;
  }
  return width;
}
