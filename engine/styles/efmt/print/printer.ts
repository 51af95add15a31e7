// Walks a tree in token order. Each construct in print/ asks for whitespace and prints its own tokens.
import type { Stream } from '../../../syntax/macros/stream.ts';
import type { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind, type Node } from '../../../syntax/tree.ts';
import type { FormContext } from '../form-context.ts';
import type { Writer } from '../writer.ts';
import { printConstruct } from './construct.ts';
import { printMacroCall } from './macros.ts';

const NO_CALL = 1 << 30;

export class Printer {
  readonly out: Writer;
  /** The next token of the stream. */
  at: number = 0;
  private printedCalls: number = 0;
  /** The `?` of the first macro call not yet printed. */
  private nextCall: number;

  constructor(
    readonly context: FormContext,
    readonly stream: Stream,
  ) {
    this.out = context.out;
    this.nextCall = stream.calls.length > 0 ? stream.calls[0].first : NO_CALL;
  }

  /** The margin and flatness that a construct sets end with it. */
  print(node: Node): void {
    if (node.kind === Kind.Token) {
      this.token();
      return;
    }
    const out = this.out;
    const margin = out.margin;
    const flat = out.flat;
    const observer = this.context.observer;
    if (observer) observer.enter(node.kind, out.upcoming());
    printConstruct(this, node);
    if (observer) observer.exit(out.next - 1);
    // In efmt, a hanging type application indents the rest of its union too.
    if (node.kind !== Kind.TypeCall) out.margin = margin;
    out.flat = flat;
  }

  token(): void {
    const origin = this.stream.origin[this.at];
    if (origin >= 0 && origin < this.nextCall) this.out.write(origin);
    else this.tokenAmongMacros();
    this.at++;
  }

  /** A call is printed where the first token of its expansion belongs, or before the next token if it has none. */
  private tokenAmongMacros(): void {
    const stream = this.stream;
    const out = this.out;
    const source = stream.firstPrinted(this.at);
    while (this.nextCall <= source) {
      printMacroCall(this.context, stream.calls[this.printedCalls++]);
      out.hide();
      this.nextCall =
        this.printedCalls < stream.calls.length ? stream.calls[this.printedCalls].first : NO_CALL;
    }
    if (!stream.isExpanded(this.at)) out.write(source);
    else {
      out.hide();
      if (!this.context.inFragment) out.trailingLine = out.lines.line[stream.firstSource(this.at)];
    }
  }

  /** Prints tokens with nothing between them, up to but not including `end`. */
  tokensUpTo(end: number): void {
    while (this.at < end) this.token();
  }

  /** Prints a token with a space before it. */
  spacedToken(): void {
    this.out.space();
    this.token();
  }

  /** Prints a closing token, with comments before it at `commentColumn`. */
  closer(commentColumn: number): void {
    this.out.commentColumn = commentColumn;
    this.token();
  }

  /** Starts a line at `margin`, which stays in force for the rest of the construct. */
  newLineAt(margin: number): void {
    this.out.indentTo(margin);
    this.out.break();
  }

  kindAt(at: number): Tok {
    return this.stream.kind[at];
  }

  startLine(at: number): number {
    return this.out.lines.line[this.stream.firstSource(at)];
  }

  endLine(at: number): number {
    return this.out.lines.endLine[this.stream.lastSource(at)];
  }

  /** The input line on which the text printed for this token ends. */
  printedLine(at: number): number {
    return this.out.lines.endLine[this.stream.lastPrinted(at)];
  }

  /** Whether token `left` ends on another input line than `right` starts on. */
  apart(left: number, right: number): boolean {
    return this.printedLine(left) !== this.startLine(right);
  }

  flatIfOnOneLine(node: Node): void {
    if (!this.out.flat) this.out.flat = this.startLine(node.first) === this.endLine(node.last);
  }
}
