// For a style that prints a whole file with LF between its tokens.
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import { Byte } from '../../../text/ascii.ts';

/** Whether there are line ends, all of them CRLF and none split by the end of a token. */
export function hasOnlyCrlf(tokens: Tokens): boolean {
  const bytes = tokens.bytes;
  for (let token = 0; token < tokens.count; token++)
    if (bytes[tokens.end[token] - 1] === Byte.Return) return false;
  for (let at = bytes.indexOf(Byte.LineFeed); at >= 0; at = bytes.indexOf(Byte.LineFeed, at + 1))
    if (at === 0 || bytes[at - 1] !== Byte.Return) return false;
  return bytes.includes(Byte.LineFeed);
}

/** The text with CRLF for each LF between its tokens. */
export function withCrlf(tokens: Tokens): Uint8Array {
  const bytes = tokens.bytes;
  const result = new Uint8Array(bytes.length + tokens.line[tokens.count]);
  let length = 0;
  let copied = 0;
  let gap = 0;
  for (let at = bytes.indexOf(Byte.LineFeed); at >= 0; at = bytes.indexOf(Byte.LineFeed, at + 1)) {
    while (tokens.start[gap] <= at) gap++;
    if (at < tokens.gapStart(gap) || (at > 0 && bytes[at - 1] === Byte.Return)) continue;
    result.set(bytes.subarray(copied, at), length);
    length += at - copied;
    result[length++] = Byte.Return;
    copied = at;
  }
  result.set(bytes.subarray(copied, bytes.length), length);
  return result.subarray(0, length + bytes.length - copied);
}
