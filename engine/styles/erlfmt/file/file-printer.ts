// erlfmt's text for one form of a file, or for all of it. Line ends between tokens are LF.
import type { Form } from '../../../syntax/outline.ts';
import type { Refusal } from '../../../syntax/refusal.ts';
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import { TextBuffer } from '../layout/text-buffer.ts';
import { afterPart, type Between, beforeFirstPart, inEmptyFile } from './between.ts';
import { FormPrinter } from './form-printer.ts';
import { hasPragma, ignoredForms } from './markers.ts';
import { Parts } from './parts.ts';

export const DEFAULT_WIDTH = 100;

export class FilePrinter {
  readonly parts: Parts;
  /** Why the form last asked for is copied, unless a comment said so. */
  refusal: Refusal | null = null;
  private readonly forms: FormPrinter;
  private readonly ignored: Uint8Array | null;

  constructor(tokens: Tokens, forms: readonly Form[], width: number) {
    const parts = new Parts(tokens, forms);
    this.parts = parts;
    this.forms = new FormPrinter(tokens, width);
    this.ignored = ignoredForms(parts);
  }

  /** Whether a pragma, or the lack of one, says to leave the whole file as it is. */
  isOptedOut(requiresPragma: boolean): boolean {
    const forbids = hasPragma(this.parts, '@noformat');
    if (!forbids && !requiresPragma) return false;
    if (!forbids && !hasPragma(this.parts, '@format')) return true;
    // The pragmas above a form that is copied are not seen.
    return this.printForm(0, new TextBuffer(0)) ? forbids : requiresPragma;
  }

  isIgnored(index: number): boolean {
    const ignored = this.ignored;
    return ignored !== null && ignored[index] === 1;
  }

  /** Appends the tokens of `parts.range(index)`. Returns false, and appends nothing, if they are to be copied. */
  printForm(index: number, out: TextBuffer): boolean {
    this.refusal = null;
    if (index === this.parts.forms.length || this.isIgnored(index)) return false;
    this.refusal = this.forms.print(this.parts.range(index), out);
    return this.refusal === null;
  }

  /** Returns how many forms were refused, and so copied. */
  printAll(out: TextBuffer): number {
    const parts = this.parts;
    const tokens = parts.tokens;
    const isEmpty = parts.afterHeader === tokens.count;
    out.copy(tokens.bytes, 0, tokens.gapStart(parts.afterHeader));
    if (isEmpty) this.printGap(tokens.count, inEmptyFile(parts), out);
    else this.printGap(parts.afterHeader, beforeFirstPart(parts, !this.printForm(0, new TextBuffer(0))), out);
    let refused = 0;
    for (let index = 0; parts.first(index) < tokens.count; index++) {
      const last = parts.last(index);
      const isCopied = !this.printForm(index, out);
      if (isCopied) out.copy(tokens.bytes, tokens.start[parts.first(index)], tokens.end[last]);
      if (this.refusal) refused++;
      this.printGap(last + 1, afterPart(parts, index, isCopied), out);
    }
    return refused;
  }

  private printGap(gap: number, between: Between, out: TextBuffer): void {
    const tokens = this.parts.tokens;
    out.copy(tokens.bytes, tokens.gapStart(gap), between.keptUpTo);
    for (let i = 0; i < between.lineEnds; i++) out.newLine(0);
    out.copy(tokens.bytes, between.keptFrom, tokens.start[gap]);
  }
}
