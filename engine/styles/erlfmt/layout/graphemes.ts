// In WebAssembly, format/wasm/assembly/graphemes.ts stands in for this file and calls back to it.
import { decode } from '../../../text/encoding.ts';

/** Node 20 copies the whole text for each cluster that it finds, so it is given a little at a time. */
const WINDOW = 256;

let segmenter: Intl.Segmenter | undefined;

/** The number of grapheme clusters in UTF-8 text. */
export function countGraphemes(bytes: Uint8Array, start: number, end: number): number {
  segmenter ??= new Intl.Segmenter('en');
  const text = decode(bytes.subarray(start, end), 'utf-8');
  let count = 0;
  let from = 0;
  while (from + WINDOW < text.length) {
    const splitsPair = (text.codePointAt(from + WINDOW - 1) ?? 0) > 0xffff;
    const clusters = [...segmenter.segment(text.slice(from, from + WINDOW + (splitsPair ? 1 : 0)))];
    // The last cluster may go on, so the next window starts with it.
    count += clusters.length - 1;
    from += clusters[clusters.length - 1].index || WINDOW / 2;
  }
  return count + [...segmenter.segment(text.slice(from))].length;
}
