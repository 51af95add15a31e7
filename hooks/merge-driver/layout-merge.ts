// Takes formatting out of a merge that conflicts. It goes region by region, and formats only those that
// conflict as written and that one side had formatted, so legacy code stays as it is.
import { format } from '../../engine/format/format.ts';
import { survey } from '../../engine/format/survey.ts';
import { type StyleOptions, withFormatter } from '../../local/formatters/formatter.ts';
import {
  alignRegions,
  counterparts,
  cutIntoForms,
  joinPieces,
  type Piece,
  type Region,
  splitByName,
} from './regions.ts';
import {
  type ByteText,
  mapSides,
  type Party,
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

  // The layout of a region depends on the macros, off markers and kind of form above it.
  const realignBelow =
    (...parts: Sides<ByteText>[]): Realign =>
    (text, side) => {
      const above = parts.map((part) => part[side]).join('');
      const whole = formatText(above + text);
      return whole.startsWith(above) ? whole.slice(above.length) : undefined;
    };
  const settled = settleInTurn(alignRegions(pieces), (region, above) =>
    settleRegion(region, (inRegion) => realignBelow(above, inRegion)),
  );
  return staysInStyle && isAgreed(settled) ? agreed(formatText(settled.ours)) : settled;
}

/** `above` is the formatted text of the earlier regions. */
function settleInTurn(
  regions: readonly Region[],
  settle: (region: Region, above: Sides<ByteText>) => Sides<ByteText>,
): Sides<ByteText> {
  const settled = { base: '', ours: '', theirs: '' };
  const above = { base: '', ours: '', theirs: '' };
  for (const region of regions) {
    const outcome = settle(region, above);
    for (const side of SIDES) {
      settled[side] += outcome[side];
      above[side] += joinPieces(region[side]).formatted;
    }
  }
  return settled;
}

function settleRegion(region: Region, realignBelow: (above: Sides<ByteText>) => Realign): Sides<ByteText> {
  const whole = mapSides(region, joinPieces);
  const outcome = settlePieces(whole, realignBelow(agreed('')));
  if (!outcome.isAboutLayout) return outcome.sides;

  // Beside a form that was swept there may be one that nobody formatted.
  const parts = splitByName(region);
  if (parts.length === 1) return outcome.sides;
  const finer = settleInTurn(
    parts,
    (part, above) => settlePieces(mapSides(part, joinPieces), realignBelow(above)).sides,
  );
  return isAgreed(outcome.sides) && !tryMerge(finer).isClean ? outcome.sides : finer;
}

/** `isAboutLayout` tells whether formatting makes a conflict smaller. */
function settlePieces(
  region: Sides<Piece>,
  realign: Realign,
): { sides: Sides<ByteText>; isAboutLayout: boolean } {
  const written = mapSides(region, (piece) => piece.written);
  const asWritten = tryMerge(written);
  if (asWritten.isClean) return { sides: agreed(asWritten.text), isAboutLayout: false };

  const formatted = mapSides(region, (piece) => piece.formatted);
  const asFormatted = tryMerge(formatted);
  const merged = asFormatted.isClean ? asFormatted.text : mergeAcrossAlignment(formatted, realign);
  const isAboutLayout =
    merged !== undefined || (differInLayout(region) && asFormatted.disputed < asWritten.disputed);
  const leader = isAboutLayout && sideThatFormatted(region);
  if (!leader) return { sides: written, isAboutLayout };

  // What the leader has out of style counts as its own change, so that it stays as it is.
  const { written: kept, formatted: tidy } = region[leader];
  const keeping = merged === undefined ? undefined : tryMerge({ base: tidy, ours: kept, theirs: merged });
  if (keeping?.isClean) return { sides: agreed(keeping.text), isAboutLayout };
  const shown = { ...formatted, [leader]: kept };
  return { sides: tryMerge(shown).disputed < asWritten.disputed ? shown : written, isAboutLayout };
}

/** The side whose layout the other's changes take on. There is none if both left the code as legacy. */
function sideThatFormatted(region: Sides<Piece>): Party | undefined {
  const untidy = (side: Side) => linesOnlyIn(region[side].written, region[side].formatted).length;
  const isInStyle = (side: Side) => region[side].written === region[side].formatted;
  const hasFormatted = (side: Side) =>
    SIDES.some((other) => hasLineOnceFormatted(region[side], region[other]));
  const sides = (['ours', 'theirs'] as const).toSorted((a, b) => untidy(a) - untidy(b));
  return sides.find(isInStyle) ?? sides.find(hasFormatted);
}

function agreed(text: ByteText): Sides<ByteText> {
  return { base: text, ours: text, theirs: text };
}

function isAgreed({ ours, theirs }: Sides<ByteText>): boolean {
  return ours === theirs;
}

function differInLayout(region: Sides<Piece>): boolean {
  return SIDES.some((side) => SIDES.some((other) => hasLineOnceFormatted(region[side], region[other])));
}

/** Whether `piece` has a line that `other` has only once it is formatted. */
function hasLineOnceFormatted(piece: Piece, other: Piece): boolean {
  const lines = new Set(piece.written.split('\n'));
  return linesOnlyIn(other.formatted, other.written).some((line) => lines.has(line));
}

/** Blank lines aside. */
function linesOnlyIn(text: ByteText, other: ByteText): ByteText[] {
  const known = new Set(other.split('\n'));
  return text.split('\n').filter((line) => line.trim() && !known.has(line));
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
