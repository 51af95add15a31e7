// Takes formatting out of a merge that conflicts. It goes region by region, and formats only those that
// conflict as written, so the rest of a legacy file stays as it is.
import { format, survey } from '../../engine/format.ts';
import type { FormatOptions } from '../../engine/types.ts';
import { alignRegions, counterparts, cutIntoForms, type Piece } from './regions.ts';
import { type ByteText, mapSides, type Sides, toBytes, toText, tryMerge } from './text-merge.ts';

/** Three sides that agree on all that could be merged. Where they still differ, the conflict is real. */
export function settleLayout(sides: Sides<ByteText>, options: FormatOptions): Sides<ByteText> {
  const formatText = (text: ByteText) => toText(format(toBytes(text), options).bytes);
  const pieces = mapSides(sides, (text) => cutIntoForms(text, survey(toBytes(text), options)));
  const inStyle = mapSides(pieces, (forms) => forms.every((form) => form.written === form.formatted));
  // Once a side has brought the whole file into style, what the other side adds should not undo that.
  const isSweptWhole = !inStyle.base && (inStyle.ours || inStyle.theirs);

  const regions = alignRegions(pieces).map((region) => settleRegion(region, formatText));
  const joined = (side: keyof Sides<ByteText>) => regions.map((region) => region[side]).join('');
  const settled = { base: joined('base'), ours: joined('ours'), theirs: joined('theirs') };
  return isSweptWhole && settled.ours === settled.theirs ? agreed(formatText(settled.ours)) : settled;
}

function settleRegion(region: Sides<Piece>, formatText: (text: ByteText) => ByteText): Sides<ByteText> {
  const written = mapSides(region, (piece) => piece.written);
  const asWritten = tryMerge(written);
  if (asWritten.isClean) return agreed(asWritten.text);

  const formatted = mapSides(region, (piece) => piece.formatted);
  const asFormatted = tryMerge(formatted);
  if (asFormatted.isClean) return agreed(asFormatted.text);

  const realigned = mergeAcrossAlignment(formatted, formatText);
  if (realigned !== undefined) return agreed(realigned);
  return differInLayout(region) && asFormatted.disputed < asWritten.disputed ? formatted : written;
}

function agreed(text: ByteText): Sides<ByteText> {
  return { base: text, ours: text, theirs: text };
}

/** Whether one side has a line that another has only once it is formatted. */
function differInLayout(region: Sides<Piece>): boolean {
  const pieces = [region.base, region.ours, region.theirs];
  const written = new Set(pieces.flatMap((piece) => piece.written.split('\n')));
  return pieces.some((piece) => {
    const own = new Set(piece.written.split('\n'));
    return piece.formatted.split('\n').some((line) => line.trim() && !own.has(line) && written.has(line));
  });
}

/**
 * In efmt's style a longer name moves the lines aligned under it, and the other side may have edited one
 * of those. So lines that only moved are put back, the sides are merged, and the result is aligned again.
 */
function mergeAcrossAlignment(
  sides: Sides<ByteText>,
  formatText: (text: ByteText) => ByteText,
): ByteText | undefined {
  // Formatted by itself, a region would lose the blank lines that part it from the form above.
  const align = (text: ByteText) => text.replace(/[^\r\n].*/s, formatText);
  // By itself it may also come out otherwise, for want of a macro or of an `@efmt:off` further up.
  if (Object.values(sides).some((side) => align(side) !== side)) return undefined;

  const baseLines = sides.base.split('\n');
  const movedBack = mapSides(sides, (side) => {
    const lines = side.split('\n');
    for (const [inBase, inSide] of counterparts(baseLines, lines).entries()) {
      if (inSide >= 0) lines[inSide] = baseLines[inBase];
    }
    // Blanks that formatting does not bring back, as in a string or an off region, are someone's work.
    return align(lines.join('\n')) === side ? lines.join('\n') : side;
  });
  const merged = tryMerge(movedBack);
  return merged.isClean ? align(merged.text) : undefined;
}
