import { EngineProblems } from '../../problems/engine.ts';
import { MAX_BROKEN_FORMS } from '../../problems/limits.ts';
import type { Diagnostic } from '../../problems/problem.ts';
import { diagnosticAt } from '../../syntax/describe-refusal.ts';
import type { Form } from '../../syntax/outline.ts';
import type { Refusal } from '../../syntax/refusal.ts';
import { TokenRange } from '../../syntax/tokens/tokens.ts';
import { type CommentGroups, groupAtBlankLines } from '../comment-groups.ts';
import type { ConstantGroup } from '../constants.ts';
import type { Gaps } from '../gaps/gaps.ts';
import { PrintedForms, type PrintForm, UnlistedRewrite } from '../rewrites/printed-forms.ts';
import type { Style, StyleContext, Trial } from '../style.ts';
import { afterPart, type Between, beforeFirstPart, inEmptyFile } from './file/between.ts';
import { FilePrinter } from './file/file-printer.ts';
import { FormPrinter } from './file/form-printer.ts';
import { UnsafeRewrite } from './grammar/parser.ts';
import { TextBuffer } from './layout/text-buffer.ts';
import { printWidthOf } from './print-width.ts';
import { ErlfmtProblems } from './problems.ts';

export class ErlfmtStyle implements Style {
  readonly hasLayout = true;
  readonly alignsBrackets = false;
  readonly unindentsBrokenForms = true;
  readonly alignedConstants: ReadonlyMap<number, ConstantGroup> = new Map();
  readonly width: number;
  private readonly file: FilePrinter;
  private readonly printed: PrintedForms;
  private readonly isOptedOut: boolean;
  /** The forms laid out so far that erlfmt's grammar does not take. */
  private readonly unread = new Set<number>();

  constructor(private readonly context: StyleContext) {
    const { draft, options } = context;
    this.width = printWidthOf(options);
    this.file = new FilePrinter(draft.tokens, draft.forms, this.width);
    this.isOptedOut = this.file.freezeOptOuts(draft.off, options.requirePragma ?? false);
    this.printed = new PrintedForms(draft, this.formPrinter(), this.width);
  }

  layOutForm(form: Form): Diagnostic | undefined {
    const { index } = form;
    if (this.isOptedOut || this.file.isIgnored(index)) return undefined;
    const refusal = this.printed.layOut(index, this.file.parts.range(index));
    if (!refusal) return undefined;
    const isUnsafe = refusal instanceof UnsafeRewrite || refusal instanceof UnlistedRewrite;
    if (!isUnsafe) this.unread.add(index);
    if (this.context.draft.off.covers(form)) return undefined;
    return isUnsafe ? this.describeUnsafe(refusal) : this.describeUnread(form, refusal);
  }

  /** The other gaps of the stretch belong to the parts on its two sides. */
  layOutStretch(index: number): void {
    const { parts } = this.file;
    const gap = parts.first(index);
    if (index > 0) this.want(gap, afterPart(parts, index - 1, this.isCopied(index - 1)));
    else if (gap === parts.tokens.count) this.want(gap, inEmptyFile(parts));
    else this.want(gap, beforeFirstPart(parts, this.isCopied(0)));
    if (index === parts.forms.length && gap < parts.tokens.count)
      this.want(parts.tokens.count, afterPart(parts, index, true));
  }

  groupComments(index: number, stretch: TokenRange): CommentGroups {
    const { parts } = this.file;
    return groupAtBlankLines(parts.tokens, new TokenRange(parts.first(index), stretch.last), false);
  }

  tryLayout(form: Form, trial: Trial): Gaps | undefined {
    return this.printed.tryLayout(this.file.parts.range(form.index), trial);
  }

  private formPrinter(): PrintForm {
    const out = new TextBuffer(0);
    const printer = new FormPrinter(this.context.draft.tokens, this.context.isTemplate);
    return (tokens, range, width) => {
      out.clear();
      return printer.print(tokens, range, width, out) ?? out.from(0);
    };
  }

  private isCopied(index: number): boolean {
    return this.file.isCopied(index) || this.unread.has(index);
  }

  private want(gap: number, { keptUpTo, lineEnds, keptFrom }: Between): void {
    const { tokens, wanted } = this.context.draft;
    const before = tokens.slice(tokens.gapStart(gap), keptUpTo);
    const after = tokens.slice(keptFrom, tokens.start[gap]);
    if (before === '' && after === '') wanted.set(gap, lineEnds, 0);
    else if (/[^\0-\x7f]/.test(before + after)) wanted.keep(gap, gap);
    else wanted.setText(gap, before + wanted.lineEndText(gap, lineEnds) + after);
  }

  private describeUnsafe({ token, detail }: Refusal): Diagnostic {
    const message = `erlfmt would ${detail}, so the form is left alone`;
    const { tokens } = this.context.draft;
    return { ...diagnosticAt(tokens, token, ErlfmtProblems.unsafeRewrite, message), severity: 'warning' };
  }

  /** `erlfmt --check` passes on a form that it cannot read, some valid Erlang among them. */
  private describeUnread(form: Form, refusal: Refusal): Diagnostic {
    const diagnostic = this.context.describe(form, refusal);
    if (diagnostic.code !== EngineProblems.syntax.code || this.unread.size > MAX_BROKEN_FORMS)
      return diagnostic;
    const message = `${diagnostic.message}; erlfmt leaves such a form as it is`;
    return { ...diagnostic, message, severity: 'warning' };
  }
}
