// The engine replaces whole gaps. An editor keeps its cursor, marks and folds only in what no edit covers,
// so each edit is cut down to the characters that differ.
import type { TextEdit } from 'vscode-languageserver';
import { bufferOf } from '../../engine/text/bytes.ts';
import { diffLines } from '../../engine/text/line-diff.ts';
import type { FormatResult } from '../../engine/types.ts';
import type { SavedForm } from './saved-form.ts';
import type { Snapshot } from './snapshot.ts';

/** Offsets into the snapshot's text. */
interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** What an edit may not split: no position lies inside a CRLF or a surrogate pair. */
const CHARACTERS = /\r\n|./gsu;
const WORDS = /\r\n|[ \t]+|\w+|./gsu;

export function textEdits(
  snapshot: Snapshot,
  { bytes, encoding, hidden }: SavedForm,
  result: Pick<FormatResult, 'edits' | 'encoding'>,
): TextEdit[] {
  const source = bufferOf(bytes);
  let reached = { byte: hidden, offset: 0 };
  const offsetOf = (byte: number) => {
    reached = { byte, offset: reached.offset + source.toString(encoding, reached.byte, byte).length };
    return reached.offset;
  };
  const splices = result.edits.flatMap((edit) => {
    const text = Buffer.from(edit.text, result.encoding).toString(encoding);
    const whole = { start: offsetOf(edit.start), end: offsetOf(edit.end), text };
    const parts = edit.rewrite ? byWords(snapshot.text, whole) : [whole];
    return parts.map((part) => trimmed(snapshot.text, part));
  });
  return joinedWhereTouching(splices).map(({ start, end, text }) => ({
    range: snapshot.rangeOf(start, end),
    newText: text,
  }));
}

/** A moved comment is one edit that covers both its places, and the code between them. */
function byWords(source: string, { start, end, text }: Splice): Splice[] {
  const [before, after] = [source.slice(start, end), text].map((side): string[] => side.match(WORDS) ?? []);
  const offsets = [start];
  for (const [index, word] of before.entries()) offsets.push(offsets[index] + word.length);
  return diffLines(before, after).map((hunk) => ({
    start: offsets[hunk.beforeStart],
    end: offsets[hunk.beforeEnd],
    text: after.slice(hunk.afterStart, hunk.afterEnd).join(''),
  }));
}

function trimmed(source: string, { start, end, text }: Splice): Splice {
  const [before, after] = [source.slice(start, end), text].map(
    (side): string[] => side.match(CHARACTERS) ?? [],
  );
  const common = Math.min(before.length, after.length);
  let head = 0;
  while (head < common && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < common && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return {
    start: start + before.slice(0, head).join('').length,
    end: end - before.slice(before.length - tail).join('').length,
    text: after.slice(head, after.length - tail).join(''),
  };
}

/** Clients disagree on the order of edits that meet at one position. */
function joinedWhereTouching(splices: readonly Splice[]): Splice[] {
  const joined: Splice[] = [];
  for (const splice of splices) {
    const last = joined.at(-1);
    if (last?.end === splice.start)
      joined[joined.length - 1] = { ...last, end: splice.end, text: last.text + splice.text };
    else joined.push(splice);
  }
  return joined;
}
