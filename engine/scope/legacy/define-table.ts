// A `-define` among old ones takes their column, or one space if they have none, and not the style's.
import type { FileLayout } from '../../styles/file-layout.ts';
import { AS_TEXT, type Gaps } from '../../styles/gaps/gaps.ts';
import type { Form } from '../../syntax/outline.ts';
import type { Touched } from '../change/touched.ts';
import { columnIn, paddingTo } from '../shape/grid.ts';

/** This many on each side say enough. */
const MAX_NEIGHBOURS = 8;
/** It keeps a long run of new ones linear. */
const MAX_DISTANCE = 200;

export interface DefineTable {
  /** Where the bodies start. 0 if they are not lined up. */
  readonly column: number;
  readonly usesTabs: boolean;
}

/** The first token of the body, if that is on the first line. */
function bodyOf({ tokens }: FileLayout, form: Form | undefined): number | undefined {
  const body = form?.define?.body;
  const isBeside =
    form && body && body.first <= body.last && tokens.line[body.first] === tokens.line[form.first];
  return isBeside ? body.first : undefined;
}

/** Nothing unless some of the untouched `-define`s around `form` were not in style. */
export function oldTableAround(file: FileLayout, touched: Touched, form: Form): DefineTable | undefined {
  if (bodyOf(file, form) === undefined) return undefined;
  const neighbours = [-1, 1]
    .flatMap((step) => oldNeighbours(file, touched, form, step))
    .sort((a, b) => Math.abs(a.index - form.index) - Math.abs(b.index - form.index));
  if (neighbours.every(({ index }) => touched.wasInStyle(index))) return undefined;

  const { tokens } = file;
  const rows = neighbours.map((neighbour) => {
    const body = bodyOf(file, neighbour) as number;
    return { column: columnIn(tokens, body, (gap) => tokens.gapText(gap)), padding: tokens.gapText(body) };
  });
  const [lined] = rows
    .filter(({ padding }) => padding !== '' && padding !== ' ')
    .map((row) => ({ ...row, count: rows.filter(({ column }) => column === row.column).length }))
    .sort((a, b) => b.count - a.count);
  const isTable = lined && lined.count >= Math.min(rows.length, 2);
  return isTable
    ? { column: lined.column, usesTabs: lined.padding.includes('\t') }
    : { column: 0, usesTabs: false };
}

/** A blank line ends a table, and a comment does not. */
function oldNeighbours(file: FileLayout, touched: Touched, form: Form, step: number): Form[] {
  const { tokens, forms } = file;
  const found: Form[] = [];
  for (let at = form.index + step; forms[at]?.define && found.length < MAX_NEIGHBOURS; at += step) {
    const { first, last } = file.stretchAbove(step > 0 ? at : at + 1);
    for (let gap = first; gap <= last; gap++) if (tokens.lineEndsBefore(gap) > 1) return found;
    if (Math.abs(at - form.index) > MAX_DISTANCE) break;
    if (!touched.token(forms[at].first) && bodyOf(file, forms[at]) !== undefined) found.push(forms[at]);
  }
  return found;
}

/** The blanks before the body, where what precedes it ends at column `from`. */
export function paddingIn({ column, usesTabs }: DefineTable, from: number): string {
  return column > from ? paddingTo(from, column, usesTabs) : ' ';
}

/** For a new `-define` that `chosen` has in the style's layout. Lines that hang from the body move with it. */
export function joinTable(file: FileLayout, form: Form, table: DefineTable, chosen: Gaps): void {
  const { tokens } = file;
  const body = bodyOf(file, form) as number;
  if (chosen.breaksAt(body) > 0 || file.off.has(body)) return;
  const column = (token: number) => columnIn(tokens, token, (gap) => chosen.text(gap));
  const wanted = column(body);
  chosen.setText(body, paddingIn(table, tokens.columnAfterToken(column(body - 1), body - 1)));
  const shift = file.style.alignsBrackets ? column(body) - wanted : 0;
  for (let gap = body + 1; gap <= form.last; gap++) {
    const [breaks, width] = [chosen.breaks[gap], chosen.width[gap]];
    if (breaks > 0 && width !== AS_TEXT && width >= wanted) chosen.set(gap, breaks, width + shift);
  }
}
