// erlfmt's text for a whole file, and the parts that it leaves out. Line ends between tokens are LF.
import type { Form } from '../../../syntax/outline.ts';
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import type { OffRegions } from '../../gaps/off-regions.ts';
import { UnsafeRewrite } from '../grammar/parser.ts';
import { TextBuffer } from '../layout/text-buffer.ts';
import { afterPart, type Between, beforeFirstPart, inEmptyFile } from './between.ts';
import { FormPrinter } from './form-printer.ts';
import { hasPragma, ignoredForms } from './markers.ts';
import { Parts } from './parts.ts';

export class FilePrinter {
  readonly parts: Parts;
  private readonly forms: FormPrinter;
  private readonly ignored: Uint8Array | null;

  constructor(
    tokens: Tokens,
    forms: readonly Form[],
    private readonly width: number,
  ) {
    const parts = new Parts(tokens, forms);
    this.parts = parts;
    this.forms = new FormPrinter(tokens, false);
    this.ignored = ignoredForms(parts);
  }

  /** Adds what ignore comments and pragmas leave alone to `off`. Returns whether that is the whole file. */
  freezeOptOuts(off: OffRegions, requiresPragma: boolean): boolean {
    const parts = this.parts;
    const isOptedOut = this.isOptedOut(requiresPragma);
    if (isOptedOut) off.freeze(0, parts.tokens.count);
    for (let index = 0; this.ignored && index < parts.forms.length; index++)
      if (this.isIgnored(index)) off.freeze(parts.first(index) + 1, parts.last(index));
    return isOptedOut;
  }

  isIgnored(index: number): boolean {
    const ignored = this.ignored;
    return ignored !== null && ignored[index] === 1;
  }

  /** Not for a template. Gives up, and returns false, at a form that it refuses. */
  printAll(out: TextBuffer): boolean {
    const parts = this.parts;
    const tokens = parts.tokens;
    const start = parts.afterHeader;
    out.copy(tokens.bytes, 0, tokens.gapStart(start));
    this.printGap(
      start,
      start === tokens.count ? inEmptyFile(parts) : beforeFirstPart(parts, this.isCopied(0)),
      out,
    );
    for (let index = 0; index <= parts.forms.length && parts.first(index) < tokens.count; index++) {
      const range = parts.range(index);
      const isCopied = this.isCopied(index);
      if (isCopied) out.copy(tokens.bytes, tokens.start[range.first], tokens.end[range.last]);
      else if (this.forms.print(tokens, range, this.width, out)) return false;
      this.printGap(range.last + 1, afterPart(parts, index, isCopied), out);
    }
    return !out.overflowed;
  }

  /** Whether the part is copied whatever it holds: an ignored form, or the last comments. */
  isCopied(index: number): boolean {
    return index === this.parts.forms.length || this.isIgnored(index);
  }

  private isOptedOut(requiresPragma: boolean): boolean {
    const parts = this.parts;
    const forbids = hasPragma(parts, '@noformat');
    if (!forbids && !(requiresPragma && hasPragma(parts, '@format'))) return requiresPragma;
    // The pragmas above a form that is copied are not seen.
    const refusal = this.forms.print(parts.tokens, parts.range(0), this.width, new TextBuffer(0));
    const isRead = !refusal || refusal instanceof UnsafeRewrite;
    return isRead && !this.isIgnored(0) ? forbids : requiresPragma;
  }

  private printGap(gap: number, between: Between, out: TextBuffer): void {
    const tokens = this.parts.tokens;
    out.copy(tokens.bytes, tokens.gapStart(gap), between.keptUpTo);
    for (let i = 0; i < between.lineEnds; i++) out.newLine(0);
    out.copy(tokens.bytes, between.keptFrom, tokens.start[gap]);
  }
}
