import { integers } from '../../text/platform.ts';
import { Tok } from '../tokens/token-kind.ts';
import { TokenRange, type Tokens } from '../tokens/tokens.ts';
import type { Lineage } from './definition.ts';

/** A macro call as written, from its `?` to its name or `)`. */
export class MacroCall extends TokenRange {
  constructor(
    first: number,
    last: number,
    readonly name: number,
    /** Absent when no argument list belongs to the call. */
    readonly args: readonly TokenRange[] | null,
  ) {
    super(first, last);
  }
}

/** A token that a macro call stands for. */
export class ExpandedToken {
  constructor(
    readonly kind: Tok,
    /** Where it is spelt, which may be in a header. */
    readonly home: Tokens,
    readonly token: number,
    /** The source tokens that it occupies: itself if it is an argument's, else the call. */
    readonly first: number,
    readonly last: number,
    readonly lineage: Lineage | null,
  ) {}

  get text(): string {
    return this.home.text(this.token);
  }

  stretchedTo(last: number): ExpandedToken {
    return new ExpandedToken(this.kind, this.home, this.token, this.first, last, this.lineage);
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = integers(2 * array.length);
  larger.set(array);
  return larger;
}

/** What the parser reads: the tokens of one form or fragment, without comments, with macros expanded. */
export class Stream {
  length: number = 0;
  kind: Int32Array = integers(256);
  /** The source token, or `~index` into `expanded` and `expandedFrom`. */
  origin: Int32Array = integers(256);
  /** In source order, also those that expand to nothing. */
  calls: MacroCall[] = [];
  private expanded: ExpandedToken[] = [];
  private expandedFrom: MacroCall[] = [];

  constructor(readonly tokens: Tokens) {}

  clear(): void {
    this.length = 0;
    if (this.calls.length === 0) return;
    this.calls = [];
    this.expanded = [];
    this.expandedFrom = [];
  }

  push(kind: Tok, origin: number): void {
    if (this.length === this.kind.length) this.grow();
    this.kind[this.length] = kind;
    this.origin[this.length++] = origin;
  }

  /** Adds source tokens from `first` on, without comments. Stops past `last` or at a `?`, and returns where. */
  pushPlain(first: number, last: number): number {
    while (this.kind.length <= this.length + last - first) this.grow();
    const kind = this.kind;
    const origin = this.origin;
    const sourceKinds = this.tokens.kind;
    let length = this.length;
    let at = first;
    for (; at <= last && sourceKinds[at] !== Tok.Question; at++) {
      kind[length] = sourceKinds[at];
      origin[length] = at;
      if (sourceKinds[at] !== Tok.Comment) length++;
    }
    this.length = length;
    return at;
  }

  private grow(): void {
    this.kind = doubled(this.kind);
    this.origin = doubled(this.origin);
  }

  pushCall(call: MacroCall, expansion: readonly ExpandedToken[]): void {
    this.calls.push(call);
    for (let i = 0; i < expansion.length; i++) {
      const token = expansion[i];
      this.push(token.kind, ~this.expanded.length);
      this.expanded.push(token);
      this.expandedFrom.push(call);
    }
  }

  isExpanded(at: number): boolean {
    return this.origin[at] < 0;
  }

  text(at: number): string {
    const origin = this.origin[at];
    return origin < 0 ? this.expanded[~origin].text : this.tokens.text(origin);
  }

  /** The first and last source token that the token at `at` occupies. */
  firstSource(at: number): number {
    const origin = this.origin[at];
    return origin < 0 ? this.expanded[~origin].first : origin;
  }

  lastSource(at: number): number {
    const origin = this.origin[at];
    return origin < 0 ? this.expanded[~origin].last : origin;
  }

  /** The first and last source token printed for it: the whole call, if it came from one. */
  firstPrinted(at: number): number {
    const origin = this.origin[at];
    return origin < 0 ? this.expandedFrom[~origin].first : origin;
  }

  lastPrinted(at: number): number {
    const origin = this.origin[at];
    return origin < 0 ? this.expandedFrom[~origin].last : origin;
  }
}
