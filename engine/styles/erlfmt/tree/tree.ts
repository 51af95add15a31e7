// One form's nodes, as rows of one array that the next form reuses. A node is the offset of its row.
// Grouping parentheses are not nodes, and count for no node's lines.
import { Kind } from './kind.ts';

export const NONE = 0;

enum Cell {
  Kind,
  Token,
  FirstLine,
  LastLine,
  Child,
  LastChild,
  Next,
  Parentheses,
  Comments,
  Count,
}

export class Tree {
  private rows: Int32Array = new Int32Array(Cell.Count << 9);
  private size: number = Cell.Count;

  clear(): void {
    this.rows.fill(0, 0, this.size);
    this.size = Cell.Count;
  }

  add(kind: Kind, token: number, firstLine: number, lastLine: number): number {
    const node = this.size;
    if (node === this.rows.length) this.grow();
    const rows = this.rows;
    rows[node + Cell.LastLine] = lastLine;
    rows[node + Cell.FirstLine] = firstLine;
    rows[node + Cell.Token] = token;
    rows[node] = kind;
    this.size = node + Cell.Count;
    return node;
  }

  /** A new node whose first child is `child`. */
  wrap(kind: Kind, child: number): number {
    return this.append(this.add(kind, this.token(child), this.firstLine(child), 0), child);
  }

  /** Makes `child` the last child, with which `parent` now ends. Returns `parent`. */
  append(parent: number, child: number): number {
    const rows = this.rows;
    const last = rows[parent + Cell.LastChild];
    rows[last === NONE ? parent + Cell.Child : last + Cell.Next] = child;
    rows[parent + Cell.LastChild] = child;
    rows[parent + Cell.LastLine] = rows[child + Cell.LastLine];
    return parent;
  }

  /** Returns the first of the children, which stay linked to each other. */
  takeChildren(parent: number): number {
    this.rows[parent + Cell.LastChild] = NONE;
    return this.child(parent);
  }

  /** Appends the children of `other`, which has some. */
  adopt(parent: number, other: number): void {
    this.append(parent, this.child(other));
    this.rows[parent + Cell.LastChild] = this.lastChild(other);
    this.setLastLine(parent, this.lastLine(other));
  }

  kind(node: number): Kind {
    return this.rows[node];
  }

  token(node: number): number {
    return this.rows[node + Cell.Token];
  }

  firstLine(node: number): number {
    return this.rows[node + Cell.FirstLine];
  }

  lastLine(node: number): number {
    return this.rows[node + Cell.LastLine];
  }

  child(node: number): number {
    return this.rows[node + Cell.Child];
  }

  lastChild(node: number): number {
    return this.rows[node + Cell.LastChild];
  }

  next(node: number): number {
    return this.rows[node + Cell.Next];
  }

  /** How many pairs are to be printed. */
  parentheses(node: number): number {
    return this.rows[node + Cell.Parentheses];
  }

  /** A number that `Comments` gave, or `NONE`. */
  comments(node: number): number {
    return this.rows[node + Cell.Comments];
  }

  /** Of a container. */
  firstElement(node: number): number {
    const kind = this.kind(node);
    const child = this.child(node);
    if (kind <= Kind.Parameters) return child;
    return kind === Kind.RecordUpdate ? this.next(this.next(child)) : this.next(child);
  }

  setKind(node: number, kind: Kind): void {
    this.rows[node] = kind;
  }

  setToken(node: number, token: number): void {
    this.rows[node + Cell.Token] = token;
  }

  setLastLine(node: number, line: number): void {
    this.rows[node + Cell.LastLine] = line;
  }

  setNext(node: number, next: number): void {
    this.rows[node + Cell.Next] = next;
  }

  setParentheses(node: number, pairs: number): void {
    this.rows[node + Cell.Parentheses] = pairs;
  }

  setComments(node: number, comments: number): void {
    this.rows[node + Cell.Comments] = comments;
  }

  private grow(): void {
    const larger = new Int32Array(2 * this.rows.length);
    larger.set(this.rows);
    this.rows = larger;
  }
}
