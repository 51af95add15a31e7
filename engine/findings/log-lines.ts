import { bomLength } from '../text/ascii.ts';
import { decode, toBytes } from '../text/encoding.ts';
import { splitLines } from '../text/line-diff.ts';

// biome-ignore lint/suspicious/noControlCharactersInRegex: colours start with one
const COLOURS = /\x1b(?:\[[\d;]*[A-Za-z]|\(B)/g;
// Erlang prints a character this way when it takes its output for Latin-1.
const ESCAPED = /\\x\{(10[\dA-F]{4}|[\dA-F]{3,5})\}/g;

/** A log as plain lines. Each is decoded alone, since one tool writes Latin-1 and the next UTF-8. */
export function logLines(log: Uint8Array): string[] {
  // That is what `>` writes in Windows PowerShell.
  const isUtf16 = log[0] === 0xff && log[1] === 0xfe;
  const bytes = isUtf16 ? toBytes(new TextDecoder('utf-16le').decode(log)) : log.subarray(bomLength(log));
  return splitLines(bytes).map((line) =>
    (/\P{ASCII}/u.test(line) ? decode(Uint8Array.from(line, (byte) => byte.charCodeAt(0))) : line)
      .replace(COLOURS, '')
      .replace(ESCAPED, (_, hex: string) => String.fromCodePoint(Number.parseInt(hex, 16)))
      .trimEnd(),
  );
}
