// From one form's tokens to the text that erlfmt settles on.
import { MAX_FORM_TOKENS, MAX_RESULT_BYTES } from '../../../problems/limits.ts';
import { Cause, Refusal } from '../../../syntax/refusal.ts';
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { TokenRange, Tokens } from '../../../syntax/tokens/tokens.ts';
import { withinStack } from '../../../text/platform.ts';
import { isAscii, sameRun } from '../../../text/runs.ts';
import { parseForm } from '../grammar/forms.ts';
import { Parser, UnsafeRewrite } from '../grammar/parser.ts';
import { Layout } from '../layout/layout.ts';
import { render } from '../layout/render.ts';
import type { TextBuffer } from '../layout/text-buffer.ts';
import { printForm } from '../print/form.ts';
import { FileTraits, Writer } from '../print/writer.ts';
import { Comments } from '../tree/comments.ts';
import { Tree } from '../tree/tree.ts';

/** Real code needs two at most. */
const MAX_RUNS = 10;

/** One reading and printing of a form. */
class Run {
  writer: Writer | null = null;

  constructor(
    readonly parser: Parser,
    readonly range: TokenRange,
    readonly layout: Layout,
    readonly traits: FileTraits,
  ) {}
}

function layOut(run: Run): void {
  const parser = run.parser;
  const tokens = parser.tokens;
  const form = parseForm(parser);
  if (parser.refusal) return;
  const comments = new Comments(tokens, parser.tree, run.range);
  comments.attachTo(form);
  const writer = new Writer(tokens, parser.tree, comments, run.layout, run.traits);
  run.layout.clear();
  printForm(writer, form, tokens.kind[parser.form.last] === Tok.FullStop);
  run.writer = writer;
}

export class FormPrinter {
  private readonly tree: Tree = new Tree();
  private readonly layout: Layout = new Layout();
  private readonly traits: FileTraits;
  private mayChangeAgain: boolean = false;

  /** What it prints is this file, or pieces of it with other whitespace. */
  constructor(tokens: Tokens, isTemplate: boolean) {
    this.traits = new FileTraits(tokens.encoding !== 'utf-8' || isAscii(tokens.bytes), isTemplate);
  }

  /** Appends the form in `range`, with the comments there, and no line end after it. After a refusal, nothing. */
  print(tokens: Tokens, range: TokenRange, width: number, out: TextBuffer): Refusal | null {
    const start = out.length;
    const refusal = this.printOnce(tokens, range, width, out);
    if (refusal || !this.mayChangeAgain) return refusal;
    for (let run = 1; run < MAX_RUNS; run++) {
      // The scanner looks one byte past some tokens, which WebAssembly allows only inside the text.
      out.newLine(0);
      const text = out.from(start).slice();
      const length = text.length - 1;
      const printed = new Tokens(text, tokens.encoding);
      out.length = start;
      if (this.printOnce(printed, new TokenRange(0, printed.count - 1), width, out)) break;
      const isSame = out.length - start === length && sameRun(text, 0, out.bytes, start, length);
      if (isSame || !this.mayChangeAgain) return null;
    }
    out.length = start;
    return new UnsafeRewrite(Cause.Syntax, tokens.skipComments(range.first), 'never settle on one text');
  }

  private printOnce(tokens: Tokens, range: TokenRange, width: number, out: TextBuffer): Refusal | null {
    const form = new TokenRange(tokens.skipComments(range.first), tokens.skipCommentsBack(range.last));
    if (form.last - form.first >= MAX_FORM_TOKENS)
      return new Refusal(Cause.TooLarge, form.first, `this form has more than ${MAX_FORM_TOKENS} tokens`);
    const run = new Run(new Parser(tokens, this.tree, form), range, this.layout, this.traits);
    if (!withinStack(layOut, run)) return new Refusal(Cause.TooDeep, form.first, 'nested too deeply');
    const writer = run.writer;
    if (!writer) return run.parser.furthest;
    const start = out.length;
    this.mayChangeAgain = render(this.layout, width, out) || writer.needsAnotherRun();
    if (!out.overflowed && !this.layout.flat.overflowed) return null;
    out.overflowed = false;
    out.length = start;
    return new Refusal(
      Cause.TooLarge,
      form.first,
      `the result would be larger than ${MAX_RESULT_BYTES >> 20} MiB`,
    );
  }
}
