// Gives each block of comments to a node. Only lines decide, so a comment after code moves above the
// outermost node that starts on its line.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../../../syntax/tokens/tokens.ts';
import { Byte } from '../../../text/ascii.ts';
import { governsNextLine } from '../../meaning/comments.ts';
import { isContainer, Kind } from './kind.ts';
import { NONE, type Tree } from './tree.ts';

/** Comments on consecutive lines: the tokens from `first` to `last`. */
export class Block {
  /** The next block in the same place. */
  next: Block | null = null;

  constructor(
    readonly first: number,
    readonly last: number,
    readonly firstLine: number,
    readonly lastLine: number,
  ) {}
}

export class Attached {
  leads: Block | null = null;
  tails: Block | null = null;
  /** The only content of a container or a block, or what stands before a form's dot. */
  inner: Block | null = null;

  /** The node's first and last line, extended over its leads and tails. */
  constructor(
    public top: number,
    public bottom: number,
  ) {}
}

const NO_LINE = 0x7fffffff;

export class Comments {
  /** Whether a comment left its place for one above code that started on an earlier line. */
  anyRose: boolean = false;
  private readonly attached: Attached[] = [];
  /** The next block to be given: its tokens and its last line. */
  private first: number = 0;
  private last: number = 0;
  private line: number = NO_LINE;

  constructor(
    private readonly tokens: Tokens,
    private readonly tree: Tree,
    private readonly range: TokenRange,
  ) {
    this.findBlock(range.first);
  }

  /** Of a node that has some. */
  of(node: number): Attached {
    return this.attached[this.tree.comments(node) - 1];
  }

  attachTo(form: number): void {
    this.offer(form);
    // Only a form without a dot leaves any.
    if (this.line !== NO_LINE) this.giveTails(form, NO_LINE - 1);
  }

  private offer(node: number): void {
    const tree = this.tree;
    const kind = tree.kind(node);
    if (kind === Kind.Word || kind === Kind.Name) return;
    const lastLine = tree.lastLine(node);
    if (kind !== Kind.Section && this.line <= tree.firstLine(node))
      this.giveLeads(node, tree.firstLine(node));
    for (let child = tree.child(node); child !== NONE && this.line <= lastLine; child = tree.next(child))
      if (this.line <= tree.lastLine(child)) this.offer(child);
    if (this.line <= lastLine) this.giveRest(node, kind, lastLine);
  }

  /** What is left inside a node after its last child. */
  private giveRest(node: number, kind: Kind, lastLine: number): void {
    const tree = this.tree;
    const last = tree.lastChild(node);
    if (kind <= Kind.Joined) {
      this.giveLeads(node, lastLine);
      this.anyRose = true;
    } else if (kind >= Kind.BareAttribute || (isContainer(kind) ? tree.firstElement(node) : last) === NONE) {
      this.attachedTo(node).inner = this.take(lastLine);
    } else if (kind === Kind.Define && tree.next(tree.child(node)) === last) this.giveLeads(node, lastLine);
    else this.giveTails(tree.kind(last) === Kind.ExportGroup ? tree.lastChild(last) : last, lastLine);
  }

  private giveLeads(node: number, upTo: number): void {
    const attached = this.attachedTo(node);
    attached.top = Math.min(attached.top, this.tokens.line[this.first]);
    attached.leads = joined(
      attached.leads,
      this.keepDirectiveLast(this.take(upTo), this.tree.firstLine(node)),
    );
  }

  /** erlfmt would put a comment from the end of `line` between that line and an `elp:ignore` above it. */
  private keepDirectiveLast(leads: Block, line: number): Block {
    const trailing = lastOf(leads);
    if (trailing === leads || trailing.firstLine !== line) return leads;
    let earlier: Block | null = null;
    let directive = leads;
    for (; directive.next !== trailing; directive = directive.next as Block) earlier = directive;
    if (directive.lastLine + 1 !== line || !governsNextLine(this.tokens, directive.last)) return leads;
    directive.next = null;
    trailing.next = directive;
    if (!earlier) return trailing;
    earlier.next = trailing;
    return leads;
  }

  private giveTails(node: number, upTo: number): void {
    const attached = this.attachedTo(node);
    const tails = this.take(upTo);
    attached.bottom = Math.max(attached.bottom, lastOf(tails).lastLine);
    attached.tails = joined(attached.tails, tails);
  }

  private attachedTo(node: number): Attached {
    const tree = this.tree;
    if (tree.comments(node) === NONE)
      tree.setComments(node, this.attached.push(new Attached(tree.firstLine(node), tree.lastLine(node))));
    return this.of(node);
  }

  /** The blocks that end on or above a line. There is at least one. */
  private take(upTo: number): Block {
    const head = this.takeOne();
    for (let last = head; this.line <= upTo; last = last.next as Block) last.next = this.takeOne();
    return head;
  }

  private takeOne(): Block {
    const block = new Block(this.first, this.last, this.tokens.line[this.first], this.line);
    this.findBlock(this.last + 1);
    return block;
  }

  private findBlock(from: number): void {
    const kind = this.tokens.kind;
    const line = this.tokens.line;
    const end = this.range.last;
    let at = from;
    while (at <= end && kind[at] !== Tok.Comment) at++;
    this.first = at;
    const followsCode = at > 0 && at <= end && line[at - 1] === line[at];
    while (!followsCode && at < end && kind[at + 1] === Tok.Comment && line[at + 1] === line[at] + 1) at++;
    this.last = at;
    this.line = at <= end ? line[at] : NO_LINE;
  }
}

/** Where a comment ends without its trailing whitespace. */
export function trimmedEnd(tokens: Tokens, comment: number): number {
  const bytes = tokens.bytes;
  let end = tokens.end[comment];
  while (bytes[end - 1] === Byte.Space || (bytes[end - 1] >= Byte.Tab && bytes[end - 1] <= Byte.Return))
    end--;
  return end;
}

export function lastOf(blocks: Block): Block {
  let last = blocks;
  while (last.next) last = last.next as Block;
  return last;
}

function joined(earlier: Block | null, later: Block): Block {
  if (!earlier) return later;
  lastOf(earlier).next = later;
  return earlier;
}
