// Where to break a touched line of legacy code that is too long, in a style that has a width.
import type { FileLayout } from '../../styles/file-layout.ts';
import { KEEP } from '../../styles/gaps/gaps.ts';
import { isCloser, Tok } from '../../syntax/tokens/token-kind.ts';
import type { TokenRange } from '../../syntax/tokens/tokens.ts';
import { Kind } from '../../syntax/tree.ts';
import type { Touched } from '../change/touched.ts';
import { type Construct, isBlock, isList } from '../shape/constructs.ts';
import type { Grid } from '../shape/grid.ts';
import type { FormShape } from '../shape/shape.ts';
import { isAlignedString } from './columns.ts';

/** How much narrower each further trial is, and how many there are. */
const NARROWING = 8;
const MAX_TRIALS = 4;
const LEAST_WIDTH = 20;

export class Wrapper {
  /** By width: the tokens that start a line in the style's layout. */
  private readonly trials = new Map<number, ReadonlySet<number>>();

  constructor(
    private readonly file: FileLayout,
    private readonly shape: FormShape,
    private readonly touched: Touched,
    private readonly width: number,
  ) {}

  /**
   * The style's breaks for the outermost construct of `line` that it would break. Legacy code may stand
   * further right than the style has it, so the style is also asked at widths that are narrower by as much.
   */
  breaksFor(line: TokenRange, placed: Grid): number[] {
    const excess = Math.max(placed.column(line.first) - this.shape.wanted.column(line.first), 0);
    const narrower = Array.from(
      { length: MAX_TRIALS },
      (_, trial) => this.width - excess - trial * NARROWING,
    );
    const gaps = this.freeGaps(line);
    for (const width of gaps.length > 0 ? [this.width, ...narrower] : []) {
      const lineStarts = this.lineStartsAt(Math.max(width, LEAST_WIDTH));
      const wanted = gaps.filter((gap) => lineStarts.has(gap));
      if (wanted.length > 0) return this.outermost(wanted, lineStarts);
    }
    return [];
  }

  /** Those where a break would not drag untouched lines along, nor leave a bracket half broken. */
  private freeGaps({ first, last }: TokenRange): number[] {
    const { tokens, wanted } = this.file;
    const { constructs } = this.shape;
    const gaps: number[] = [];
    for (let gap = last; gap > first; gap--) {
      const outermost = constructs.outermostAt(gap);
      const item = outermost && isList(outermost) ? constructs.itemAt(gap) : outermost;
      if ((item && !isList(item) && !this.isTouched(item)) || isAlignedString(tokens, gap)) break;
      const owner = constructs.owner(gap);
      const mayBreakAlone = isList(owner) || isBlock(owner) || owner.kind === Kind.Chain;
      const isFree = (mayBreakAlone && !isCloser(tokens.kind[gap])) || this.isTouched(owner);
      if (isFree && tokens.kind[gap] !== Tok.Comment && wanted.breaks[gap] !== KEEP) gaps.push(gap);
    }
    return gaps;
  }

  private outermost(gaps: readonly number[], lineStarts: ReadonlySet<number>): number[] {
    const { constructs } = this.shape;
    // Constructs are numbered as they open, so one comes before all that it holds.
    const owner = gaps.map((gap) => constructs.owner(gap)).reduce((a, b) => (a.id <= b.id ? a : b));
    const own = gaps.filter((gap) => constructs.owner(gap) === owner);
    // A closing bracket may be on a later line.
    const closes = isCloser(this.file.tokens.kind[owner.last]) && constructs.owner(owner.last) === owner;
    return closes && lineStarts.has(owner.last) && this.isTouched(owner) ? [...own, owner.last] : own;
  }

  private isTouched({ first, last }: Construct): boolean {
    const { line } = this.file.tokens;
    for (let at = line[last]; at >= line[first]; at--) if (!this.touched.line(at)) return false;
    return true;
  }

  private lineStartsAt(width: number): ReadonlySet<number> {
    const known = this.trials.get(width);
    if (known) return known;
    const { form } = this.shape;
    const gaps = width === this.width ? this.file.wanted : this.file.style.tryLayout?.(form, { width });
    const lineStarts = new Set<number>();
    for (let gap = form.first + 1; gaps && gap <= form.last; gap++)
      if (gaps.breaks[gap] > 0) lineStarts.add(gap);
    this.trials.set(width, lineStarts);
    return lineStarts;
  }
}
