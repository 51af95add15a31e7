import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import type { Earlier } from './baseline.ts';
import { type Comparison, NOWHERE } from './comparison.ts';
import type { Origin } from './moves.ts';

/** What the author touched. With several comparisons, as in a merge, that is what differs from all. */
export class Touched {
  /** By token: how many before it lie on lines that were not rewritten, so that a range is tested at once. */
  private keptBefore: Int32Array | undefined;

  constructor(
    private readonly tokens: Tokens,
    readonly comparisons: readonly Comparison[],
    /** The lines were picked by hand, so what they replaced says nothing about where they belong. */
    readonly isSelection = false,
  ) {}

  private countKept(): Int32Array {
    const { tokens, comparisons } = this;
    const keptBefore = new Int32Array(tokens.count + 1);
    let isKept = false;
    for (let token = 0; token < tokens.count; token++) {
      const line = tokens.line[token];
      if (line !== tokens.line[token - 1])
        isKept = comparisons.some(({ lineTwins }) => lineTwins[line] !== NOWHERE);
      keptBefore[token + 1] = keptBefore[token] + (isKept ? 1 : 0);
    }
    return keptBefore;
  }

  line(line: number): boolean {
    return this.comparisons.every(({ lineOrigins }) => lineOrigins[line] === NOWHERE);
  }

  /** Of the line on which `token` starts. */
  token(token: number): boolean {
    return this.line(this.tokens.line[token]);
  }

  /** Whether more than blanks changed on every line of `range`. A line that only moved keeps its breaks. */
  rewritten({ first, last }: TokenRange): boolean {
    this.keptBefore ??= this.countKept();
    return this.keptBefore[last + 1] === this.keptBefore[first];
  }

  /** Whether blank lines were added to this gap, or any lines deleted from it. */
  disturbed(gap: number): boolean {
    const first = this.tokens.gapLine(gap);
    const last = this.tokens.line[gap];
    return this.comparisons.every(({ lineOrigins }) => {
      for (let line = first + 1; line <= last; line++) {
        const [above, own] = [lineOrigins[line - 1], lineOrigins[line]];
        if (own === NOWHERE ? line < last : above !== NOWHERE && own !== above + 1) return true;
      }
      return false;
    });
  }

  /** What form `index` descends from. Nothing for a new one. */
  originsOf(index: number): Origin[] {
    return this.comparisons.flatMap((comparison) => comparison.originOf(index) ?? []);
  }

  /** True also of a new form. */
  wasInStyle(form: number): boolean {
    return this.originsOf(form).every(({ base, index }) => base.formInStyle(index));
  }

  /** Where an untouched line's first token stood before. */
  origin(token: number): Earlier | undefined {
    const line = this.tokens.line[token];
    const holder = this.comparisons.find(({ lineOrigins }) => lineOrigins[line] !== NOWHERE);
    return holder?.lineStart(holder.lineOrigins[line]);
  }

  /** The starts of the lines that a touched line may be an edit of. */
  forerunners(token: number): Earlier[] {
    if (this.isSelection) return [];
    const line = this.tokens.line[token];
    return this.comparisons.flatMap((comparison) =>
      likelyOrigins(comparison.lineTwins, line).flatMap((origin) => comparison.lineStart(origin) ?? []),
    );
  }
}

/** Further from a matched line than this, a line's position says little about what it replaced. */
const MAX_DISTANCE = 20;

function likelyOrigins(twins: Int32Array, line: number): number[] {
  if (twins[line] !== NOWHERE) return [twins[line]];
  let above = line;
  let below = line;
  while (twins[above] === NOWHERE && line - above < MAX_DISTANCE) above--;
  while (twins[below] === NOWHERE && below - line < MAX_DISTANCE) below++;
  const [low, high] = [twins[above] ?? NOWHERE, twins[below] ?? NOWHERE];
  const fromAbove = low === NOWHERE ? [] : [low + line - above];
  const fromBelow = high === NOWHERE ? [] : [high + line - below];
  return [...fromAbove, ...fromBelow].filter((origin) => origin > low && (high === NOWHERE || origin < high));
}
