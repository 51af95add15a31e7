// The wanted layout of one file, worked out lazily: a form is parsed only when someone asks about it.

import { layOutStretch, Role } from './layout/between-forms.ts';
import { type ConstantGroup, groupConstants } from './layout/constants.ts';
import { FormLayout, type FormLayoutOptions } from './layout/form-layout.ts';
import { Gaps } from './layout/gaps.ts';
import { OffRegions } from './layout/off-regions.ts';
import { MAX_BROKEN_FORMS } from './limits.ts';
import { OtherLayout } from './others/layout.ts';
import { describeRefusal, diagnosticAt } from './problems/describe-refusal.ts';
import { EngineProblems } from './problems/engine.ts';
import type { Diagnostic } from './problems/problem.ts';
import { FormReader } from './syntax/form-reader.ts';
import type { Form } from './syntax/outline.ts';
import { Refusal } from './syntax/refusal.ts';
import { Tok } from './syntax/token-kind.ts';
import type { TokenRange, Tokens } from './syntax/tokens.ts';
import type { FormatOptions } from './types.ts';

const NOT_YET = -1;

export class FileLayout {
  /** Filled in as forms and stretches are asked for. */
  readonly wanted: Gaps;
  readonly off: OffRegions;
  readonly constants: ReadonlyMap<number, ConstantGroup>;
  readonly usesOtherFormatter: boolean;
  private readonly efmt: FormLayout;
  private readonly reader: FormReader;
  private readonly other: OtherLayout | undefined;
  private readonly roles: Int8Array;
  private readonly faults = new Map<number, Diagnostic>();
  private trial: Gaps | undefined;
  /** Forms from this one on are left alone unread. */
  private abandonedFrom: number;

  constructor(
    readonly tokens: Tokens,
    readonly forms: readonly Form[],
    options: FormatOptions,
  ) {
    this.abandonedFrom = forms.length + 1;
    this.wanted = new Gaps(tokens);
    this.off = new OffRegions(tokens, forms, options);
    this.reader = new FormReader(tokens, forms, options);
    this.constants = this.reader.readsTerms ? new Map() : groupConstants(tokens, forms);
    this.efmt = new FormLayout(tokens, this.reader, this.constants, this.off);
    this.roles = new Int8Array(forms.length).fill(NOT_YET);
    this.usesOtherFormatter = options.formatter !== undefined;
    const isAllOff = this.off.covers({ first: -1, last: tokens.count });
    const output = isAllOff ? undefined : options.formatter?.(tokens.bytes);
    this.other = output && new OtherLayout(tokens, forms, output);
    if (options.formatter && !output) this.off.freeze({ first: 0, last: tokens.count });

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

  role(index: number): Role {
    if (this.roles[index] === NOT_YET) {
      this.roles[index] = index < this.abandonedFrom ? this.layOut(this.forms[index]) : Role.Other;
    }
    return this.roles[index];
  }

  /** Lays out a form by efmt's rules without altering `wanted`. The result is valid until the next call. */
  tryLayout(form: Form, options: FormLayoutOptions): Gaps | undefined {
    this.trial ??= new Gaps(this.tokens);
    return this.efmt.layOut(form, this.trial, options) instanceof Refusal ? undefined : this.trial;
  }

  /** The gaps between form `index` and the one above it. The last stretch follows the last form. */
  stretchAbove(index: number): TokenRange {
    const { forms } = this;
    return {
      first: index > 0 ? forms[index - 1].last + 1 : 0,
      last: index < forms.length ? forms[index].first : this.tokens.count,
    };
  }

  layOutStretchAbove(index: number): TokenRange {
    const stretch = this.stretchAbove(index);
    const above = index > 0 ? this.role(index - 1) : undefined;
    const below = index < this.forms.length ? this.role(index) : undefined;
    if (this.other) this.other.layOutStretch(index, stretch, this.wanted);
    else {
      const needsRole = below === Role.Function || below === Role.Preface;
      const aboveConstants = needsRole ? this.roleAboveConstants(index) : undefined;
      layOutStretch(this.wanted, stretch, { above, aboveConstants, below });
    }
    if (this.faults.has(index)) this.keepIndentation(stretch.last);
    this.off.protect(this.wanted, stretch.first, stretch.last);
    return stretch;
  }

  /** A form that is left alone keeps the start of its first line too. */
  private keepIndentation(gap: number): void {
    const text = this.tokens.gapText(gap);
    if (text !== '' && !text.endsWith('\n')) this.wanted.keep(gap, gap);
  }

  private roleAboveConstants(index: number): Role | undefined {
    let at = index - 1;
    while (this.constants.has(at)) at--;
    return at < 0 ? undefined : this.role(at);
  }

  private layOut(form: Form): Role {
    const { tokens, wanted } = this;
    const outcome = this.efmt.layOut(form, wanted);
    if (outcome instanceof Refusal) {
      this.report(form, describeRefusal(tokens, form, outcome, this.reader.missingHeaders));
      return Role.Other;
    }
    if (this.other && !this.other.layOutForm(form, wanted) && !this.off.covers(form)) {
      const message = 'the chosen formatter changes more than whitespace in this form, so it is left alone';
      const problem = EngineProblems.otherFormatterChangedTokens;
      this.faults.set(form.index, {
        ...diagnosticAt(tokens, form.first, problem, message),
        severity: 'warning',
      });
    }
    if (this.other) this.off.protect(wanted, form.first + 1, form.last);
    return outcome;
  }

  private report(form: Form, diagnostic: Diagnostic): void {
    const givesUp = this.faults.size + 1 >= MAX_BROKEN_FORMS;
    const message = `${diagnostic.message}; after ${MAX_BROKEN_FORMS} errors the rest of the file is left alone`;
    this.faults.set(form.index, givesUp ? { ...diagnostic, message } : diagnostic);
    if (givesUp) this.abandonAfter(form);
  }

  private abandonAfter(form: Form): void {
    this.abandonedFrom = form.index + 1;
    this.off.freeze({ first: form.first + 1, last: this.tokens.count });
  }
}
