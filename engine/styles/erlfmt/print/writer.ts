import type { Tok } from '../../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import type { Layout } from '../layout/layout.ts';
import { Mark } from '../layout/marks.ts';
import { widthOf } from '../layout/width.ts';
import type { Comments } from '../tree/comments.ts';
import { NONE, type Tree } from '../tree/tree.ts';

export class FileTraits {
  constructor(
    /** Whether each byte of a token is one column. */
    readonly isAscii: boolean,
    /** Whether rebar3 or relx reads `{{` in it as the start of a tag. */
    readonly isTemplate: boolean,
  ) {}
}

/** What the functions in this folder turn one form's tree into a layout with. */
export class Writer {
  /** Whether the text may be laid out differently when it is read back. */
  isUnsettled: boolean = false;
  /** Pairs of marks. It may also be if a line ends between the two of a pair. */
  private watched: number[] | null = null;

  constructor(
    readonly tokens: Tokens,
    readonly tree: Tree,
    readonly comments: Comments,
    readonly out: Layout,
    readonly traits: FileTraits,
  ) {}

  top(node: number): number {
    return this.tree.comments(node) === NONE ? this.tree.firstLine(node) : this.comments.of(node).top;
  }

  bottom(node: number): number {
    return this.tree.comments(node) === NONE ? this.tree.lastLine(node) : this.comments.of(node).bottom;
  }

  areApart(a: number, b: number): boolean {
    return this.bottom(a) < this.top(b);
  }

  haveGap(a: number, b: number): boolean {
    return this.bottom(a) + 1 < this.top(b);
  }

  /** Whether any two neighbours are apart, from `first` on. */
  anyApart(first: number): boolean {
    let node = first;
    for (let next = this.tree.next(node); next !== NONE; next = this.tree.next(node)) {
      if (this.areApart(node, next)) return true;
      node = next;
    }
    return false;
  }

  hasLeads(node: number): boolean {
    return this.tree.comments(node) !== NONE && this.comments.of(node).leads !== null;
  }

  hasTails(node: number): boolean {
    return this.tree.comments(node) !== NONE && this.comments.of(node).tails !== null;
  }

  hasInner(node: number): boolean {
    return this.tree.comments(node) !== NONE && this.comments.of(node).inner !== null;
  }

  isCommented(node: number): boolean {
    return this.hasLeads(node) || this.hasTails(node);
  }

  tokenKind(node: number): Tok {
    return this.tokens.kind[this.tree.token(node)];
  }

  /** A token as it is spelled. */
  token(token: number): void {
    const tokens = this.tokens;
    const start = tokens.start[token];
    const end = tokens.end[token];
    if (this.traits.isAscii) this.out.source(tokens.bytes, start, end, end - start);
    else this.source(start, end);
  }

  source(start: number, end: number): void {
    const bytes = this.tokens.bytes;
    this.out.source(bytes, start, end, widthOf(bytes, start, end, this.tokens.encoding === 'utf-8'));
  }

  group(): void {
    this.out.open(Mark.Group);
  }

  indent(): void {
    this.out.open(Mark.Indent);
  }

  softIndent(): void {
    this.out.open(Mark.SoftIndent);
  }

  openIf(condition: boolean, mark: Mark): void {
    if (condition) this.out.open(mark);
  }

  endIf(condition: boolean): void {
    if (condition) this.out.end();
  }

  spaceBreak(): void {
    this.out.softBreak(Mark.SpaceBreak);
  }

  tightBreak(): void {
    this.out.softBreak(Mark.TightBreak);
  }

  /** A line end in what was written since the mark `from` would change the layout on reading it back. */
  watchSince(from: number): void {
    if (from === this.out.size) return;
    if (!this.watched) this.watched = [];
    const watched = this.watched as number[];
    watched.push(from);
    watched.push(this.out.size);
  }

  /** After rendering. */
  needsAnotherRun(): boolean {
    if (this.isUnsettled || this.comments.anyRose) return true;
    const watched = this.watched;
    if (!watched) return false;
    for (let i = 0; i < watched.length; i += 2)
      if (this.out.hasLineEnd(watched[i], watched[i + 1])) return true;
    return false;
  }
}
