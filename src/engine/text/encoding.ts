import type { Encoding, Source } from '../types.ts';
import { bufferOf, isUtf8 } from './bytes.ts';

// As epp reads it: a comment on one of the first two lines.
const DECLARES_LATIN1 = /^(?:[^\n]*\n)?[^\n%]*%[^\n]*coding *[:=] *latin-?1/i;
const DECLARATION_BYTES = 512;

export function toBytes(source: Source): Uint8Array {
  if (typeof source === 'string') return new TextEncoder().encode(source);
  // A plain view: code that sees both Buffers and Uint8Arrays runs slower.
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}

export function bomLength(bytes: Uint8Array): number {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
}

export function declaresLatin1(bytes: Uint8Array): boolean {
  return DECLARES_LATIN1.test(decode(bytes.subarray(0, DECLARATION_BYTES), 'latin1'));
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
