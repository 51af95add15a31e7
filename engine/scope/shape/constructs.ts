import type { ConstructObserver } from '../../styles/observer.ts';
import type { TokenRange } from '../../syntax/tokens/tokens.ts';
import { Kind } from '../../syntax/tree.ts';

export interface Construct {
  readonly id: number;
  readonly kind: Kind;
  readonly first: number;
  last: number;
  readonly parent: Construct | undefined;
}

const LISTS = new Set([Kind.Sequence, Kind.Packed, Kind.Exports, Kind.Union, Kind.Strings]);
const BLOCKS = new Set([
  Kind.FunctionClause,
  Kind.FunClause,
  Kind.Clause,
  Kind.CatchClause,
  Kind.Timeout,
  Kind.Block,
  Kind.Case,
  Kind.Try,
  Kind.Fun,
]);

/** Its items line up under the first. */
export const isList = ({ kind }: Construct): boolean => LISTS.has(kind);

/** It indents what it holds by whole steps. Clauses count as blocks. */
export const isBlock = ({ kind }: Construct): boolean => BLOCKS.has(kind);

/** A form's constructs in source tokens, as the printer met them. That takes in macro bodies and arguments. */
export class Constructs implements ConstructObserver {
  private readonly root: Construct;
  private readonly owners: Construct[] = [];
  private readonly outermost = new Map<number, Construct>();
  private readonly second = new Map<number, Construct | undefined>();
  private open: Construct;
  private count = 1;
  /** Gaps up to `seen` that no closed construct holds. */
  private readonly unowned: number[] = [];
  private seen: number;

  constructor({ first, last }: TokenRange) {
    this.root = { id: 0, kind: Kind.Form, first, last, parent: undefined };
    this.open = this.root;
    this.seen = first;
    this.owners.length = last - first + 1;
  }

  enter(kind: Kind, first: number): void {
    this.open = { id: this.count++, kind, first, last: first, parent: this.open };
  }

  exit(last: number): void {
    const { open, unowned } = this;
    open.last = last;
    while (this.seen < last) unowned.push(++this.seen);
    for (let gap = unowned.at(-1); gap !== undefined && gap > open.first; gap = unowned.at(-1)) {
      this.owners[gap - this.root.first] = open;
      unowned.pop();
    }
    // What lies wholly inside a macro's expansion has no tokens.
    if (last >= open.first) {
      this.second.set(open.first, this.outermost.get(open.first));
      this.outermost.set(open.first, open);
    }
    this.open = open.parent ?? this.root;
  }

  /** The innermost construct that holds the tokens on both sides of `gap`. */
  owner(gap: number): Construct {
    return this.owners[gap - this.root.first] ?? this.root;
  }

  outermostAt(token: number): Construct | undefined {
    return this.outermost.get(token);
  }

  /** The largest construct that starts at `token`, other than a list that it is only the first item of. */
  itemAt(token: number): Construct | undefined {
    const outermost = this.outermost.get(token);
    return outermost && isList(outermost) && !isList(this.owner(token)) ? this.second.get(token) : outermost;
  }
}
