// The whitespace between two parts: a line end, and one empty line if the input had any.
// A part that is copied takes along all the whitespace after it but for the last line ends.
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import { Byte } from '../../../text/ascii.ts';
import { hasTagsWedgedBelow } from '../../meaning/leading-comments.ts';
import type { Parts } from './parts.ts';

/** The input's gap up to the byte `keptUpTo`, then line ends, then the input's gap from `keptFrom`. */
export class Between {
  constructor(
    readonly keptUpTo: number,
    readonly lineEnds: number,
    readonly keptFrom: number,
  ) {}
}

/** At the start of the file, or after an escript's header. The first part's copy starts there. */
export function beforeFirstPart(parts: Parts, isCopied: boolean): Between {
  const tokens = parts.tokens;
  const gap = parts.afterHeader;
  const start = copyStart(parts);
  const keptFrom = isCopied ? afterLineEnds(tokens, start, tokens.start[gap]) : tokens.start[gap];
  if (gap === 0) return new Between(start, 0, keptFrom);
  return new Between(start, !isCopied && tokens.lineEndsBefore(gap) > 1 ? 2 : 1, keptFrom);
}

/** After the part `index`. */
export function afterPart(parts: Parts, index: number, isCopied: boolean): Between {
  const tokens = parts.tokens;
  const gap = parts.last(index) + 1;
  const start = tokens.gapStart(gap);
  const end = tokens.start[gap];
  const keptUpTo = isCopied ? beforeLineEnds(tokens, start, end) : start;
  if (gap === tokens.count) return new Between(keptUpTo, 1, end);
  let lineEnds = isCopied ? countLineEnds(tokens, keptUpTo, end) : tokens.lineEndsBefore(gap);
  // erlfmt counts the copy's lines from where it started, so the line ends cut from its front show up here.
  // Under an escript's header there is one in every run.
  if (isCopied && index === 0)
    lineEnds +=
      parts.afterHeader > 0
        ? 2
        : countLineEnds(tokens, copyStart(parts), beforeFirstPart(parts, true).keptFrom);
  return new Between(keptUpTo, lineEnds > 1 || losesTagsBelow(parts, index) ? 2 : 1, end);
}

/** A comment that moves up from the next form's first line would leave its EDoc tags to this one. */
function losesTagsBelow(parts: Parts, index: number): boolean {
  if (index + 1 >= parts.forms.length || !hasTagsWedgedBelow(parts.tokens, parts.forms[index])) return false;
  const leads = parts.leads(index + 1);
  return leads[leads.length - 1] > parts.forms[index + 1].first;
}

/** The one gap of a file that holds nothing but perhaps an escript's header. */
export function inEmptyFile(parts: Parts): Between {
  const tokens = parts.tokens;
  const start = tokens.gapStart(tokens.count);
  const end = tokens.bytes.length;
  if (tokens.count > 0) return new Between(copyStart(parts), 1, end);
  return new Between(start, start < end ? 1 : 0, end);
}

function copyStart(parts: Parts): number {
  const tokens = parts.tokens;
  const start = tokens.gapStart(parts.afterHeader);
  if (parts.afterHeader === 0) return start;
  const lineFeed = tokens.bytes.indexOf(Byte.LineFeed, start);
  return lineFeed < 0 ? tokens.bytes.length : beforeLineEnds(tokens, start, lineFeed + 1);
}

function afterLineEnds(tokens: Tokens, start: number, end: number): number {
  let at = start;
  while (at < end && isInLineEnd(tokens.bytes, at)) at++;
  return at;
}

function beforeLineEnds(tokens: Tokens, start: number, end: number): number {
  let at = end;
  while (at > start && isInLineEnd(tokens.bytes, at - 1)) at--;
  return at;
}

function isInLineEnd(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === Byte.LineFeed || bytes[at] === Byte.Return;
}

function countLineEnds(tokens: Tokens, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (tokens.bytes[at] === Byte.LineFeed) count++;
  return count;
}
