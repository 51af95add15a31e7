import { blanksEnd, openingQuotes } from '../../../syntax/tokens/literal-ends.ts';
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import { Byte } from '../../../text/ascii.ts';
import { sameRun } from '../../../text/runs.ts';
import { NONE } from '../tree/tree.ts';
import { printSigil } from './literals.ts';
import { print } from './node.ts';
import type { Writer } from './writer.ts';

/** Whether the string takes several lines in the output. */
export function isTall(tokens: Tokens, token: number): boolean {
  const lineEnds = tokens.endLine[token] - tokens.line[token];
  return lineEnds > 1 || (lineEnds === 1 && tokens.bytes[tokens.end[token] - 2] !== Byte.LineFeed);
}

export function printString(writer: Writer, token: number): void {
  const tokens = writer.tokens;
  if (tokens.line[token] === tokens.endLine[token]) {
    writer.token(token);
    return;
  }
  const start = tokens.start[token];
  const end = tokens.end[token];
  if (openingQuotes(tokens.bytes, start) > 0) {
    const indentation = tokens.bytes.subarray(start, end).lastIndexOf(Byte.LineFeed) + start + 1;
    if (isEvenlyIndented(tokens.bytes, start, indentation))
      printTripleQuoted(writer, start, indentation, end);
    else printSigil(writer, token);
  } else if (escapesLineEnd(tokens.bytes, start, end)) printSigil(writer, token);
  else {
    writer.out.forceIf(isTall(tokens, token));
    printCut(writer, start + 1, end - 1);
  }
}

function escapesLineEnd(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    if (bytes[at] !== Byte.Backslash) continue;
    at += bytes[at + 1] === Byte.Caret ? 2 : 1;
    if (bytes[at] === Byte.LineFeed) return true;
  }
  return false;
}

/** Each line of the content becomes a string of its own. */
function printCut(writer: Writer, start: number, end: number): void {
  const bytes = writer.tokens.bytes;
  writer.isUnsettled = true;
  for (let from = start; from < end; ) {
    let to = from;
    while (to < end && bytes[to] !== Byte.LineFeed) to++;
    if (from > start) writer.out.line();
    writer.out.text('"');
    writer.source(from, to);
    writer.out.text(to < end ? '\\n"' : '"');
    from = to + 1;
  }
}

function isEmptyLine(bytes: Uint8Array, at: number): boolean {
  return bytes[at] === Byte.LineFeed || (bytes[at] === Byte.Return && bytes[at + 1] === Byte.LineFeed);
}

/** Whether each line starts as the closing one does. Erlang refuses a string where one does not. */
function isEvenlyIndented(bytes: Uint8Array, start: number, closingLine: number): boolean {
  const width = blanksEnd(bytes, closingLine) - closingLine;
  for (
    let at = bytes.indexOf(Byte.LineFeed, start) + 1;
    at < closingLine;
    at = bytes.indexOf(Byte.LineFeed, at) + 1
  )
    if (!isEmptyLine(bytes, at) && !sameRun(bytes, at, bytes, closingLine, width)) return false;
  return true;
}

/** A CR before a line end is part of the string's value, and stays. */
function printTripleQuoted(writer: Writer, start: number, closingLine: number, end: number): void {
  const bytes = writer.tokens.bytes;
  const width = blanksEnd(bytes, closingLine) - closingLine;
  let lineEnd = bytes.indexOf(Byte.LineFeed, start);
  writer.source(start, bytes[lineEnd - 1] === Byte.Return ? lineEnd - 1 : lineEnd);
  if (bytes[lineEnd - 1] === Byte.Return) writer.out.source(bytes, lineEnd - 1, lineEnd, 0);
  while (lineEnd + 1 < closingLine) {
    const from = isEmptyLine(bytes, lineEnd + 1) ? lineEnd + 1 : lineEnd + 1 + width;
    if (isEmptyLine(bytes, from)) writer.out.emptyLine();
    else writer.out.line();
    lineEnd = bytes.indexOf(Byte.LineFeed, from);
    // No break stands before it on its line, so its width decides nothing.
    writer.out.source(bytes, from, lineEnd, lineEnd - from);
  }
  writer.out.line();
  writer.source(closingLine + width, end);
}

export function printAdjacentStrings(writer: Writer, node: number): void {
  const tree = writer.tree;
  const first = tree.child(node);
  const isStacked = writer.areApart(first, tree.next(first));
  const start = writer.out.size;
  writer.out.forceIf(isStacked);
  writer.group();
  for (let part = first; part !== NONE; part = tree.next(part)) {
    if (part !== first && isStacked) writer.out.line();
    else if (part !== first) writer.spaceBreak();
    print(writer, part);
  }
  writer.out.end();
  if (!isStacked) writer.watchSince(start);
}
