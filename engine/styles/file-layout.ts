// The wanted layout of one file, by efmt's rules or another formatter's, and what had to be left alone.

import { EngineProblems } from '../problems/engine.ts';
import { MAX_BROKEN_FORMS } from '../problems/limits.ts';
import type { Diagnostic } from '../problems/problem.ts';
import { describeRefusal, diagnosticAt } from '../syntax/describe-refusal.ts';
import { HeaderReader } from '../syntax/headers/reader.ts';
import type { Form } from '../syntax/outline.ts';
import type { Refusal } from '../syntax/refusal.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../syntax/tokens/tokens.ts';
import type { FormatOptions } from '../types.ts';
import { OtherLayout } from './borrowed/borrowed-layout.ts';
import { Role } from './efmt/between-forms.ts';
import { EfmtLayout } from './efmt/efmt-layout.ts';
import type { LayoutObserver } from './efmt/form-context.ts';
import { Gaps, type LineEndCounts } from './gaps/gaps.ts';
import { otherOptOuts } from './opt-outs.ts';

export interface TrialOptions {
  /** Lays the form out as if the input had these line ends. */
  readonly assuming?: LineEndCounts;
  readonly observer?: LayoutObserver;
}

export class FileLayout extends EfmtLayout {
  readonly usesOtherFormatter: boolean;
  private readonly headers: HeaderReader;
  private readonly other: OtherLayout | undefined;
  private readonly faults = new Map<number, Diagnostic>();
  private trial: Gaps | undefined;
  /** Forms from this one on are left alone unread. */
  private abandonedFrom: number;

  constructor(tokens: Tokens, forms: readonly Form[], options: FormatOptions) {
    const headers = new HeaderReader(options);
    super(tokens, forms, headers, options.defaultOff ?? false);
    this.headers = headers;
    this.abandonedFrom = forms.length + 1;
    if (options.otherOptOuts)
      for (const { first, last } of otherOptOuts(tokens, forms)) this.off.freeze(first, last);
    this.usesOtherFormatter = options.formatter !== undefined;
    const isAllOff = this.off.covers({ first: -1, last: tokens.count });
    const output = isAllOff ? undefined : options.formatter?.(tokens.bytes);
    this.other = output && new OtherLayout(tokens, forms, output);
    if (options.formatter && !output) this.off.freeze(0, tokens.count);

    // After a missing quote, what looks like code may be the inside of a string.
    if (tokens.kind[tokens.count - 1] === Tok.Unclosed) {
      const broken = forms.find((form) => this.fault(form.index));
      if (broken) this.abandonAfter(broken);
    }
  }

  get readsTerms(): boolean {
    return this.reader.readsTerms;
  }

  /** False where nothing is known of form `index` and the stretch above it, so that `wanted` means nothing. */
  hasLayoutAt(index: number): boolean {
    return index < this.abandonedFrom && (this.other !== undefined || !this.usesOtherFormatter);
  }

  /** Lays out the form. Returns why it is left alone, if it is. */
  fault(index: number): Diagnostic | undefined {
    this.role(index);
    return this.faults.get(index);
  }

  /** Lays out a form by efmt's rules without altering `wanted`. The result is valid until the next call. */
  tryLayout(form: Form, { assuming, observer }: TrialOptions): Gaps | undefined {
    this.trial ??= new Gaps(this.tokens);
    const refusal = this.formLayout.layOut(form, this.reader.read(form), this.trial, assuming, observer);
    return refusal ? undefined : this.trial;
  }

  protected override layOutStretch(index: number, stretch: TokenRange, above: Role, below: Role): void {
    if (this.other) this.other.layOutStretch(index, stretch, this.wanted);
    else super.layOutStretch(index, stretch, above, below);
    if (this.faults.has(index)) this.keepIndentation(stretch.last);
  }

  protected override layOutForm(form: Form): Role {
    if (form.index >= this.abandonedFrom) return Role.Other;
    const role = super.layOutForm(form);
    if (this.other && !this.faults.has(form.index)) this.follow(this.other, form);
    return role;
  }

  protected refuse(form: Form, refusal: Refusal): void {
    const diagnostic = describeRefusal(this.tokens, form, refusal, [...this.headers.missing]);
    const givesUp = this.faults.size + 1 >= MAX_BROKEN_FORMS;
    const message = `${diagnostic.message}; after ${MAX_BROKEN_FORMS} errors the rest of the file is left alone`;
    this.faults.set(form.index, givesUp ? { ...diagnostic, message } : diagnostic);
    if (givesUp) this.abandonAfter(form);
  }

  private follow(other: OtherLayout, form: Form): void {
    if (!other.layOutForm(form, this.wanted) && !this.off.covers(form)) {
      const message = 'the chosen formatter changes more than whitespace in this form, so it is left alone';
      const problem = EngineProblems.otherFormatterChangedTokens;
      this.faults.set(form.index, {
        ...diagnosticAt(this.tokens, form.first, problem, message),
        severity: 'warning',
      });
    }
    this.off.protect(this.wanted, form.first + 1, form.last);
  }

  /** A form that is left alone keeps the start of its first line too. */
  private keepIndentation(gap: number): void {
    const text = this.tokens.gapText(gap);
    if (text !== '' && !text.endsWith('\n')) this.wanted.keep(gap, gap);
  }

  private abandonAfter(form: Form): void {
    this.abandonedFrom = form.index + 1;
    this.off.freeze(form.first + 1, this.tokens.count);
  }
}
