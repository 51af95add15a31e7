// Cuts the three sides of a merge at the same places, so that each part can be formatted or left by itself.
import { matchLines } from '../../engine/text/line-diff.ts';
import type { Survey } from '../../engine/types.ts';
import { type ByteText, SIDES, type Side, type Sides, toText, withoutBlanks } from './text-merge.ts';

/** Whole lines of one side, as they are and as formatting the file leaves them. */
export interface Piece {
  readonly written: ByteText;
  readonly formatted: ByteText;
}

/** A stretch of the file, on each side. */
export type Region = Sides<readonly Piece[]>;

/**
 * One piece for each form. Forms share a piece if they share a line, before or after formatting, and so
 * does a run of defines, which is aligned as a whole.
 */
export function cutIntoForms(written: ByteText, { forms, result }: Survey): Piece[] {
  const formatted = toText(result.bytes);
  const { edits } = result;
  const lineEnds = [...written.matchAll(/\n/g)].map((match) => match.index);
  const pieces: Piece[] = [];
  let from = { written: 0, formatted: 0 };
  let next = 0;
  let shift = 0;
  for (const form of forms) {
    const lineEnd = lineEnds.at(form.lines.last - 1);
    if (lineEnd === undefined || lineEnd < from.written) continue;
    for (; next < edits.length && edits[next].end <= lineEnd; next++) {
      shift += Buffer.byteLength(edits[next].text, result.encoding) - (edits[next].end - edits[next].start);
    }
    const gap = edits.at(next);
    const isRewritten = gap !== undefined && gap.start <= lineEnd;
    if (isRewritten && !gap.text.includes('\n')) continue;
    const formattedEnd = shift + (isRewritten ? gap.start + gap.text.indexOf('\n') : lineEnd);
    const to = { written: lineEnd + 1, formatted: formattedEnd + 1 };
    if (formatted.startsWith('-define', to.formatted)) continue;
    pieces.push({
      written: written.slice(from.written, to.written),
      formatted: formatted.slice(from.formatted, to.formatted),
    });
    from = to;
  }
  return [...pieces, { written: written.slice(from.written), formatted: formatted.slice(from.formatted) }];
}

/** A region is a form that all sides have, layout aside, or everything between two such forms. */
export function alignRegions(pieces: Region): Region[] {
  return cutAtCommon(pieces, (side) => side.map((piece) => withoutBlanks(piece.formatted)));
}

/** The same, with forms that were edited and kept their name. */
export function splitByName(region: Region): Region[] {
  return cutAtCommon(region, (pieces, side) => {
    const names = pieces.map((piece) => NAME.exec(piece.formatted)?.[0].replace(/\s/g, ''));
    const isUnique = (name: string) => names.indexOf(name) === names.lastIndexOf(name);
    return names.map((name) => (name && isUnique(name) ? name : `nameless in ${side}`));
  });
}

/** `lookup`, `-spec lookup`, `-record(state` or `{deps`, at the start of the first line of code. */
const NAME = /^(?!\s*%)[ \t]*(?:-\s*\w+[\s(]*|\{\s*)?(?:[\w@]+|'[^'\n]*')/m;

function cutAtCommon(pieces: Region, keysOf: (pieces: readonly Piece[], side: Side) => string[]): Region[] {
  const [baseKeys, ourKeys, theirKeys] = (['base', 'ours', 'theirs'] as const).map((side) =>
    keysOf(pieces[side], side),
  );
  const inOurs = matchLines(ourKeys, baseKeys);
  const inTheirs = matchLines(theirKeys, baseKeys);
  const regions: Region[] = [];
  let from = { base: 0, ours: 0, theirs: 0 };
  const cutAt = (to: Sides<number>) => {
    if (SIDES.every((side) => from[side] === to[side])) return;
    regions.push({
      base: pieces.base.slice(from.base, to.base),
      ours: pieces.ours.slice(from.ours, to.ours),
      theirs: pieces.theirs.slice(from.theirs, to.theirs),
    });
    from = to;
  };
  for (const [base, ours] of inOurs.entries()) {
    const theirs = inTheirs[base];
    if (ours < 0 || theirs < 0) continue;
    cutAt({ base, ours, theirs });
    cutAt({ base: base + 1, ours: ours + 1, theirs: theirs + 1 });
  }
  cutAt({ base: pieces.base.length, ours: pieces.ours.length, theirs: pieces.theirs.length });
  return regions;
}

/** For each of `base`, the index of the text in `side` that is the same but for whitespace, or -1. */
export function counterparts(base: readonly ByteText[], side: readonly ByteText[]): Int32Array {
  return matchLines(side.map(withoutBlanks), base.map(withoutBlanks));
}

export function joinPieces(pieces: readonly Piece[]): Piece {
  return {
    written: pieces.map((piece) => piece.written).join(''),
    formatted: pieces.map((piece) => piece.formatted).join(''),
  };
}
