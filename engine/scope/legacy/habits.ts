// How the maintainers of a file indent, learnt from its tokens alone, so that no further form is parsed.
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import type { Touched } from '../change/touched.ts';
import { indentationOf, TAB, widthOf } from '../shape/grid.ts';

/** The built-in styles, and most other formatters, indent by this much. */
export const STYLE_STEP = 4;

export interface Habits {
  /** The columns by which a body is indented. */
  readonly step: number;
  readonly usesTabs: boolean;
  /** Whether `X = case ...` indents its clauses from the start of the line, and not from `case`. */
  readonly hangsBlocks: boolean;
}

class Poll<Answer> {
  private readonly votes = new Map<Answer, number>();
  winner: Answer | undefined;

  vote(answer: Answer): void {
    const count = (this.votes.get(answer) ?? 0) + 1;
    this.votes.set(answer, count);
    if (this.winner === undefined || count > (this.votes.get(this.winner) ?? 0)) this.winner = answer;
  }
}

interface Line {
  readonly start: number;
  readonly depth: number;
  readonly counts: boolean;
  hasFun: boolean;
}

const BLOCK_WORDS = new Set([Tok.Begin, Tok.Case, Tok.If, Tok.Receive, Tok.Try]);

function observe(tokens: Tokens, range: TokenRange, counts: (token: number) => boolean): Partial<Habits> {
  const { kind } = tokens;
  const [steps, tabs, hangs] = [new Poll<number>(), new Poll<boolean>(), new Poll<boolean>()];
  const blocks: { word: number; line: Line }[] = [];
  let line: Line = { start: range.first, depth: 0, counts: false, hasFun: false };
  let previous = Tok.FullStop;
  for (let at = range.first; at <= range.last; previous = kind[at], at = tokens.skipComments(at + 1)) {
    if (at === range.first || tokens.lineEndsBefore(at) > 0) {
      const above = line;
      const indentation = indentationOf(tokens.gapText(at));
      line = { start: at, depth: widthOf(indentation), counts: counts(at), hasFun: false };
      if (line.counts && line.depth >= TAB) tabs.vote(indentation.includes('\t'));
      const step = line.depth - above.depth;
      const opensBody =
        (previous === Tok.Arrow && !above.hasFun && kind[above.start] !== Tok.Minus) ||
        (previous === Tok.Of && kind[above.start] === Tok.Case);
      if (opensBody && line.counts && step > 1 && step <= TAB && kind[above.start] !== Tok.When)
        steps.vote(step);
    }
    if (kind[at] === Tok.FullStop) blocks.length = 0;
    const opensFun =
      kind[at] === Tok.Fun && (kind[at + 1] === Tok.OpenParen || kind[at + 2] === Tok.OpenParen);
    line.hasFun ||= opensFun;
    if (opensFun || BLOCK_WORDS.has(kind[at])) blocks.push({ word: at, line });
    const block = kind[at] === Tok.End ? blocks.pop() : undefined;
    if (block && at === line.start && line.counts && block.word !== block.line.start) {
      hangs.vote(line.depth === block.line.depth);
    }
  }
  return { step: steps.winner, usesTabs: tabs.winner, hangsBlocks: hangs.winner };
}

export class FileHabits {
  private fileHabits: Partial<Habits> | undefined;

  constructor(
    private readonly tokens: Tokens,
    private readonly touched: Touched,
  ) {}

  /** The form's own habits come first. Where it shows none, an author who typed the style's way keeps that. */
  forForm(form: TokenRange): Habits {
    const own = observe(this.tokens, form, (token) => !this.touched.token(token));
    const typed = observe(this.tokens, form, () => true);
    const step = own.step ?? (typed.step === STYLE_STEP ? STYLE_STEP : (this.ofFile().step ?? STYLE_STEP));
    return {
      step,
      usesTabs:
        own.usesTabs ?? ((step === TAB || typed.usesTabs !== false) && this.ofFile().usesTabs === true),
      hangsBlocks: own.hangsBlocks ?? this.ofFile().hangsBlocks ?? step === TAB,
    };
  }

  private ofFile(): Partial<Habits> {
    const { touched } = this;
    const { tokens } = touched.comparisons[0].base.file;
    const isOld = (token: number) => !touched.isSelection || !touched.token(token);
    this.fileHabits ??= observe(tokens, { first: tokens.skipComments(0), last: tokens.count - 1 }, isOld);
    return this.fileHabits;
  }
}
