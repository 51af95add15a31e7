// The indentation of each line of code in a legacy form: from its siblings if it has any, else from
// its cousins, else by the wanted layout in the form's own steps.
import { partitionPoint } from '../../basics/partition-point.ts';
import { isCloser } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import type { Earlier } from '../change/baseline.ts';
import type { Touched } from '../change/touched.ts';
import { type Construct, isList } from '../shape/constructs.ts';
import type { Grid } from '../shape/grid.ts';
import type { FormShape, Hanger } from '../shape/shape.ts';
import type { Ruler } from './ruler.ts';

interface Line {
  readonly token: number;
  readonly hanger: Hanger;
  /** Whether it has a place already: it is untouched, or stands where the line it replaces stood. */
  readonly isSettled: boolean;
  readonly isTouched: boolean;
  /** What a settled line keeps its place by. */
  readonly earlier?: Earlier;
}

interface Siblings {
  readonly untouched: Line[];
  readonly edited: Line[];
  /** What the first of them got, if none is settled. */
  indentation?: string;
}

const cousinsKey = ({ holder, offset }: Hanger) => `${holder.parent?.id} ${holder.kind} ${offset}`;

export class Indenter {
  private readonly lines = new Map<number, Line>();
  private readonly siblings = new Map<string, Siblings>();
  private readonly cousins = new Map<string, Earlier>();
  /** Those with a settled line that hangs from the start of their first line. */
  private readonly hungHolders = new Set<Construct>();
  /** Those whose content starts on a line of its own. */
  private readonly brokenHolders = new Set<Construct>();

  /** `lineStarts` is the code that starts a line in the result, and `placed` that result so far. */
  constructor(
    private readonly tokens: Tokens,
    private readonly shape: FormShape,
    private readonly touched: Touched,
    private readonly ruler: Ruler,
    private readonly placed: Grid,
    lineStarts: ReadonlySet<number>,
    private readonly unaligned: ReadonlySet<string>,
  ) {
    for (const token of lineStarts) {
      const hanger = shape.hanger(token, (at) => lineStarts.has(at));
      const line = touched.token(token) ? this.touchedLine(token, hanger) : this.untouchedLine(token, hanger);
      this.lines.set(token, line);
      if (!shape.isEnd(token)) this.brokenHolders.add(hanger.holder);
      if (!line.isSettled) continue;
      this.siblingsOf(line)[line.isTouched ? 'edited' : 'untouched'].push(line);
      if (shape.typed.column(token) < shape.typed.column(hanger.anchor.first))
        this.hungHolders.add(hanger.holder);
      if (line.earlier && !line.isTouched) this.cousins.set(cousinsKey(hanger), line.earlier);
    }
  }

  /** Ask in order, with everything before `token` placed. */
  indentationFor(token: number): string {
    const line = this.lines.get(token) as Line;
    const siblings = this.siblingsOf(line);
    const { untouched, edited } = siblings;
    const yields = line.isTouched && untouched.length > 0 && !this.carriesOldLines(token);
    if (line.isSettled && !yields) return this.keptPlace(line);
    const models = untouched.length > 0 ? untouched : edited;
    if (models.length > 0) return this.keptPlace(this.closest(models, token));
    const staysAsTyped = this.unaligned.has(line.hanger.siblings) && this.shape.typed.startsLine(token);
    siblings.indentation ??= this.spell(
      staysAsTyped ? this.shiftedColumn(line) : this.freshColumn(line),
      line.hanger,
    );
    return siblings.indentation;
  }

  hangerOf(token: number): Hanger | undefined {
    return this.lines.get(token)?.hanger;
  }

  private siblingsOf({ hanger }: Line): Siblings {
    const siblings = this.siblings.get(hanger.siblings) ?? { untouched: [], edited: [] };
    this.siblings.set(hanger.siblings, siblings);
    return siblings;
  }

  private touchedLine(token: number, hanger: Hanger): Line {
    const { typed } = this.shape;
    const earlier = (typed.startsLine(token) ? this.touched.forerunners(token) : []).find(
      (forerunner) => this.ruler.columnLike(forerunner, hanger, typed) === typed.column(token),
    );
    return { token, hanger, isTouched: true, isSettled: earlier !== undefined, earlier };
  }

  private untouchedLine(token: number, hanger: Hanger): Line {
    const { ruler, touched } = this;
    const { typed } = this.shape;
    const line = { token, hanger, isTouched: false, isSettled: true };
    const earlier = touched.origin(token);
    const anchor = hanger.anchor.first;
    // In a merge, what one side left misaligned is not the merge's doing.
    if (!earlier || (touched.comparisons.length > 1 && !touched.token(anchor))) return line;
    const column = ruler.columnLike(earlier, hanger, typed);
    if (column === typed.column(token)) return { ...line, earlier };
    // The diff may have matched this line with a stranger that reads the same.
    if (typed.column(token) === ruler.wantedColumn(hanger, typed)) return line;
    if (column !== undefined) return { ...line, earlier };
    // Its role changed, as when a statement becomes an argument.
    const hangsUnderAnchor =
      !isList(hanger.holder) &&
      typed.column(token) >= typed.depth(anchor) + (this.shape.isEnd(token) ? 0 : 1);
    return { ...line, isSettled: hangsUnderAnchor };
  }

  /** Moving such a line would drag untouched ones along. */
  private carriesOldLines(token: number): boolean {
    const { line } = this.tokens;
    const last = this.shape.constructs.itemAt(token)?.last ?? token;
    const onOwnLine = partitionPoint(last + 1 - token, (at) => line[token + at] === line[token]);
    return !this.touched.rewritten({ first: token + onOwnLine, last });
  }

  /** The neighbour that the author lined up with, else the one above. */
  private closest(models: readonly Line[], token: number): Line {
    const { typed } = this.shape;
    const next = partitionPoint(models.length, (at) => models[at].token < token);
    const around = models.slice(Math.max(next - 1, 0), next + 1);
    return (
      around.find((model) => typed.indentation(model.token) === typed.indentation(token)) ??
      around.find((model) => typed.column(model.token) === typed.column(token)) ??
      around[0]
    );
  }

  private keptPlace(line: Line): string {
    const { token, hanger, earlier } = line;
    const { typed } = this.shape;
    const column =
      (earlier && this.ruler.columnLike(earlier, hanger, this.placed)) ?? this.shiftedColumn(line);
    if (column === typed.column(token)) return typed.indentation(token);
    return this.spell(column, hanger);
  }

  private spell(column: number, { anchor, offset }: Hanger): string {
    return this.ruler.spell(column, anchor.first, this.placed, offset === 0);
  }

  /** As typed, but moved as far as what it hangs from. */
  private shiftedColumn({ token, hanger }: Line): number {
    const { placed, ruler } = this;
    const { typed } = this.shape;
    const anchor = hanger.anchor.first;
    const column = typed.column(token);
    const isAsWanted = column === ruler.wantedColumn(hanger, typed);
    const hangs =
      column < typed.column(anchor) || (!isAsWanted && ruler.hangsFromLine(column, anchor, typed));
    const shift = hangs
      ? placed.depth(anchor) - typed.depth(anchor)
      : placed.column(anchor) - typed.column(anchor);
    return Math.max(column + shift, 0);
  }

  private freshColumn(line: Line): number {
    const { placed, ruler } = this;
    const { typed } = this.shape;
    const { token, hanger } = line;
    const anchor = hanger.anchor.first;
    const filled = this.shape.filledIndentation(token, hanger);
    if (filled !== undefined) return placed.depth(anchor) + filled;
    const cousin = isList(hanger.holder) ? undefined : this.cousins.get(cousinsKey(hanger));
    const likeCousin = cousin && ruler.columnLike(cousin, hanger, placed);
    if (likeCousin !== undefined) return likeCousin;

    const isEnd = this.shape.isEnd(token);
    const closesAligned = isCloser(this.tokens.kind[token]) && !this.brokenHolders.has(hanger.holder);
    if (closesAligned && this.shape.wraps && typed.startsLine(token)) return this.shiftedColumn(line);
    const typedDepth = typed.startsLine(token) ? typed.column(token) - typed.depth(anchor) : -1;
    const hungDepth = isEnd ? 0 : ruler.habits.step;
    const isHungAsUsual =
      ruler.habits.hangsBlocks && typedDepth === hungDepth && anchor !== this.shape.form.first;
    if (isHungAsUsual || this.hungHolders.has(hanger.holder)) return placed.depth(anchor) + hungDepth;
    const wanted = ruler.wantedColumn(hanger, placed);
    if (wanted !== undefined) return wanted;
    // The wanted layout has no line here, so any plausible place will do.
    return typedDepth >= (isEnd ? 0 : 1) ? this.shiftedColumn(line) : placed.depth(anchor) + hungDepth;
  }
}
