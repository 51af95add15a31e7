// Takes formatting out of a merge that conflicts. It goes region by region, and formats only those that
// conflict as written, so the rest of a legacy file stays as it is.
import { format } from '../../engine/format/format.ts';
import { survey } from '../../engine/format/survey.ts';
import { type StyleOptions, withFormatter } from '../../local/formatters/formatter.ts';
import { alignRegions, counterparts, cutIntoForms, type Piece } from './regions.ts';
import {
  type ByteText,
  mapSides,
  SIDES,
  type Side,
  type Sides,
  toBytes,
  toText,
  tryMerge,
} from './text-merge.ts';

/** Formats `text` as if it stood in the place of that side's region. */
type Realign = (text: ByteText, side: Side) => ByteText | undefined;

/** Three sides that agree on all that could be merged. Where they still differ, the conflict is real. */
export function settleLayout(sides: Sides<ByteText>, style: StyleOptions): Sides<ByteText> {
  const options = withFormatter(style);
  const formatText = (text: ByteText) => toText(format(toBytes(text), options).bytes);
  const pieces = mapSides(sides, (text) => cutIntoForms(text, survey(toBytes(text), options)));
  const inStyle = mapSides(pieces, (forms) => forms.every((form) => form.written === form.formatted));
  // A file that both sides have in style, or that one side brought into style, stays so.
  const staysInStyle = inStyle.base ? inStyle.ours && inStyle.theirs : inStyle.ours || inStyle.theirs;

  const settled = { base: '', ours: '', theirs: '' };
  const above = { base: '', ours: '', theirs: '' };
  // The layout of a region depends on the macros, off markers and kind of form above it.
  const realign: Realign = (text, side) => {
    const whole = formatText(above[side] + text);
    return whole.startsWith(above[side]) ? whole.slice(above[side].length) : undefined;
  };
  for (const region of alignRegions(pieces)) {
    const outcome = settleRegion(region, realign);
    for (const side of SIDES) {
      settled[side] += outcome[side];
      above[side] += region[side].formatted;
    }
  }
  return staysInStyle && settled.ours === settled.theirs ? agreed(formatText(settled.ours)) : settled;
}

function settleRegion(region: Sides<Piece>, realign: Realign): Sides<ByteText> {
  const written = mapSides(region, (piece) => piece.written);
  const asWritten = tryMerge(written);
  if (asWritten.isClean) return agreed(asWritten.text);

  const formatted = mapSides(region, (piece) => piece.formatted);
  const asFormatted = tryMerge(formatted);
  if (asFormatted.isClean) return agreed(asFormatted.text);

  const realigned = mergeAcrossAlignment(formatted, realign);
  if (realigned !== undefined) return agreed(realigned);
  return differInLayout(region) && asFormatted.disputed < asWritten.disputed ? formatted : written;
}

function agreed(text: ByteText): Sides<ByteText> {
  return { base: text, ours: text, theirs: text };
}

/** Whether one side has a line that another has only once it is formatted. */
function differInLayout(region: Sides<Piece>): boolean {
  const pieces = SIDES.map((side) => region[side]);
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
function mergeAcrossAlignment(sides: Sides<ByteText>, realign: Realign): ByteText | undefined {
  const baseLines = sides.base.split('\n');
  const movedBack = mapSides(sides, (side) => {
    const lines = side.split('\n');
    for (const [inBase, inSide] of counterparts(baseLines, lines).entries()) {
      if (inSide >= 0) lines[inSide] = baseLines[inBase];
    }
    return lines.join('\n');
  });
  const merged = tryMerge(movedBack);
  if (!merged.isClean) return undefined;
  // Blanks that formatting does not bring back, as in a string or an off region, are someone's work.
  const isRecoverable = (side: Side) => realign(movedBack[side], side) === sides[side];
  return isRecoverable('ours') && isRecoverable('theirs') ? realign(merged.text, 'ours') : undefined;
}
