// The wanted layout of one file in its style, and what had to be left alone.

import { MAX_BROKEN_FORMS } from '../problems/limits.ts';
import type { Diagnostic } from '../problems/problem.ts';
import { excuseIfConditional } from '../syntax/conditionals.ts';
import { describeRefusal } from '../syntax/describe-refusal.ts';
import { HeaderReader } from '../syntax/headers/reader.ts';
import type { Form } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../syntax/tokens/tokens.ts';
import type { FormatOptions } from '../types.ts';
import { Draft } from './draft.ts';
import { ConstructTracer } from './efmt/construct-tracer.ts';
import type { Gaps } from './gaps/gaps.ts';
import { needsBlankFirstLine } from './meaning/escript.ts';
import { haveSameTags, isTemplate, keepTags } from './meaning/template.ts';
import type { ConstructObserver } from './observer.ts';
import { pickStyle } from './pick-style.ts';
import type { Style } from './style.ts';

const USUAL_LINE_LENGTH = 100;

export class FileLayout extends Draft {
  readonly style: Style;
  /** Tidying legacy code makes no line longer than this by joining or aligning it. */
  readonly lineLength: number;
  private readonly isTemplate: boolean;
  private readonly isLaidOut: Uint8Array;
  private readonly faults = new Map<number, Diagnostic>();
  private errors = 0;
  private tracer: ConstructTracer | undefined;
  /** Forms from this one on are left alone unread. */
  private abandonedFrom: number;

  constructor(tokens: Tokens, forms: readonly Form[], options: FormatOptions) {
    const headers = new HeaderReader(options);
    super(tokens, forms, headers, options.defaultOff ?? false);
    this.isTemplate = isTemplate(tokens);
    this.isLaidOut = new Uint8Array(forms.length);
    this.abandonedFrom = forms.length + 1;
    this.style = pickStyle({
      draft: this,
      options,
      isTemplate: this.isTemplate,
      describe: (form, refusal) => describeRefusal(tokens, form, refusal, [...headers.missing]),
    });
    this.lineLength = Math.min(
      options.lineLength ?? this.style.width ?? USUAL_LINE_LENGTH,
      this.style.width ?? Infinity,
    );

    // After a missing quote, what looks like code may be the inside of a string.
    if (tokens.kind[tokens.count - 1] === Tok.Unclosed) {
      const broken = forms.find((form) => this.fault(form.index));
      if (broken) this.abandonAfter(broken);
    }
  }

  /** False where nothing is known of form `index` and the stretch above it, so that `wanted` means nothing. */
  hasLayoutAt(index: number): boolean {
    return index < this.abandonedFrom && this.style.hasLayout;
  }

  /** Lays out the form, if there is one. Returns why it is left alone, if it is. */
  fault(index: number): Diagnostic | undefined {
    if (this.isLaidOut[index] === 0 && index < this.abandonedFrom) {
      this.isLaidOut[index] = 1;
      const fault = this.style.layOutForm(this.forms[index]);
      if (fault) this.refuse(this.forms[index], fault);
      if (this.isTemplate) this.spareTags(this.forms[index]);
    }
    return this.faults.get(index);
  }

  /** Also lays out the forms on both sides. */
  layOutStretchAbove(index: number): TokenRange {
    const stretch = this.stretchAbove(index);
    this.fault(index - 1);
    const isLeftAlone = this.fault(index) !== undefined;
    if (this.hasLayoutAt(index)) this.style.layOutStretch(index, stretch);
    if (isLeftAlone && !this.style.unindentsBrokenForms) this.keepIndentation(stretch.last);
    if (index === 0 && this.wanted.breaksAt(0) === 0 && needsBlankFirstLine(this.tokens, this.forms))
      this.wanted.set(0, 1, 0);
    this.off.protect(this.wanted, stretch.first, stretch.last);
    return stretch;
  }

  /** Returns all that the style wants, rewrites included. */
  layOutAll(): Gaps {
    const { wanted, rewrites, forms } = this;
    for (let index = 0; index <= forms.length; index++) this.layOutStretchAbove(index);
    wanted.rewrites = forms.flatMap(({ index }) => rewrites.get(index) ?? []);
    return wanted;
  }

  /** For gaps that are not simply all of `wanted`. */
  keepMeaning(chosen: Gaps): void {
    if (this.isTemplate) keepTags(chosen, 1, this.tokens.count);
    this.style.mendChoice?.(chosen);
  }

  /** Of a form that has been laid out. */
  isAsWanted(form: Form): boolean {
    return !this.rewrites.has(form.index) && this.wanted.matchesInput(form.first + 1, form.last);
  }

  /** False if Erlang's grammar cannot read the form. */
  traceConstructs(form: Form, observer: ConstructObserver): boolean {
    this.tracer ??= new ConstructTracer(this);
    return this.tracer.trace(form, observer);
  }

  private spareTags({ index, first, last }: Form): void {
    keepTags(this.wanted, first + 1, last);
    const { bytes, start, end } = this.tokens;
    const rewrite = this.rewrites.get(index);
    if (!rewrite || haveSameTags(bytes.subarray(start[rewrite.first], end[rewrite.last]), rewrite.bytes))
      return;
    // The gaps were made to go with the rewrite, and would not settle without it.
    this.rewrites.delete(index);
    this.wanted.keep(first + 1, last);
  }

  private refuse(form: Form, found: Diagnostic): void {
    const fault = excuseIfConditional(found, this.tokens, this.forms, form);
    const givesUp = fault.severity === 'error' && ++this.errors >= MAX_BROKEN_FORMS;
    const message = `${fault.message}; after ${MAX_BROKEN_FORMS} errors the rest of the file is left alone`;
    this.faults.set(form.index, givesUp ? { ...fault, message } : fault);
    if (givesUp) this.abandonAfter(form);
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
