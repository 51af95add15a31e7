import { MAX_FILE_BYTES } from '../problems/limits.ts';
import type { Encoding, Source } from '../types.ts';
import { bomLength } from './ascii.ts';
import { bufferOf, isAscii, isUtf8 } from './bytes.ts';

// As epp reads it: a comment on one of the first two lines.
const DECLARES_LATIN1 = /^(?:[^\n]*\n)?[^\n%]*%[^\n]*coding *[:=] *latin-?1/i;
const DECLARATION_BYTES = 512;

export interface Input {
  readonly bytes: Uint8Array;
  readonly encoding: Encoding;
}

export function toInput(source: Source): Input {
  const bytes = toBytes(source);
  const isUtf8 = typeof source === 'string' || bytes.length > MAX_FILE_BYTES;
  return { bytes, encoding: isUtf8 ? 'utf-8' : detectEncoding(bytes) };
}

export function toBytes(source: Source): Uint8Array {
  if (typeof source === 'string') return new TextEncoder().encode(source);
  // A plain view: code that sees both Buffers and Uint8Arrays runs slower.
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}

function declaresLatin1(bytes: Uint8Array): boolean {
  return DECLARES_LATIN1.test(decode(bytes.subarray(0, DECLARATION_BYTES), 'latin1'));
}

/** Whether `after` would be read in another encoding, its `coding:` comment being on another line. */
export function movesDeclaration(before: Uint8Array, after: Uint8Array): boolean {
  return after !== before && declaresLatin1(after) !== declaresLatin1(before) && !isAscii(after);
}

/** Latin-1 if a `coding:` comment says so or the bytes are not UTF-8. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bomLength(bytes) > 0) return 'utf-8';
  return !declaresLatin1(bytes) && isUtf8(bytes) ? 'utf-8' : 'latin1';
}

export function decode(bytes: Uint8Array, encoding: Encoding = detectEncoding(bytes)): string {
  return bufferOf(bytes).toString(encoding);
}

/** Without line ends or a byte-order mark. */
export function decodedLines(bytes: Uint8Array): string[] {
  return decode(bytes.subarray(bomLength(bytes))).split(/\r?\n/);
}

/** UTF-16 and UTF-32 show in a byte-order mark, or in a NUL beside each ASCII letter. */
export function isWideEncoding(bytes: Uint8Array): boolean {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff)) return true;
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return true;
  const isText = (byte: number) => byte >= 9 && byte < 0x7f;
  const head = bytes.subarray(0, 16);
  return (
    head.length >= 4 &&
    [0, 1].some((parity) => head.every((byte, at) => (at % 2 === parity ? byte === 0 : isText(byte))))
  );
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && Buffer.compare(a, b) === 0;
}
