import type { FormReader, ParsedForm } from '../../syntax/form-reader.ts';
import { unquoted } from '../../syntax/macros/definition.ts';
import type { Stream } from '../../syntax/macros/stream.ts';
import type { Form } from '../../syntax/outline.ts';
import { Cause, Refusal } from '../../syntax/refusal.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { Kind, Node } from '../../syntax/tree.ts';
import { withinStack } from '../../text/platform.ts';
import type { ConstantGroup } from '../constants.ts';
import type { Gaps, LineEndCounts } from '../gaps/gaps.ts';
import type { OffRegions } from '../gaps/off-regions.ts';
import type { ConstructObserver } from '../observer.ts';
import { Role } from './between-forms.ts';
import { FormContext } from './form-context.ts';
import { printDefine } from './print/macros.ts';
import { Printer } from './print/printer.ts';
import { TokenLines, Writer } from './writer.ts';

const MAX_SETTLING_ROUNDS = 8;

/** One printing of a form. */
class Pass {
  constructor(
    readonly form: Form,
    readonly tree: Node | null,
    readonly stream: Stream,
    readonly bodyColumn: number,
    readonly context: FormContext,
  ) {}
}

function printPass(pass: Pass): void {
  const tree = pass.tree;
  const define = pass.form.define;
  if (tree) new Printer(pass.context, pass.stream).print(tree);
  else if (define) printDefine(pass.context, define, pass.bodyColumn);
}

/** Lays out single forms of one file by efmt's rules. */
export class FormLayout {
  private readonly fragmentStreams: Stream[] = [];
  private readonly typed: TokenLines;
  private projected: TokenLines | null = null;

  constructor(
    private readonly tokens: Tokens,
    private readonly reader: FormReader,
    private readonly constants: Map<number, ConstantGroup>,
    private readonly off: OffRegions,
  ) {
    this.typed = new TokenLines(tokens.line, tokens.endLine);
  }

  /**
   * Sets the gaps inside `form`, to what efmt settles on when it is run until nothing changes.
   * With `assuming`, it does so as if the input had those line ends.
   */
  layOut(
    form: Form,
    parsed: ParsedForm,
    gaps: Gaps,
    assuming: LineEndCounts | null = null,
    observer: ConstructObserver | null = null,
  ): Refusal | null {
    if (parsed.refusal) return parsed.refusal;
    let context = this.print(
      form,
      parsed,
      gaps,
      assuming ? this.project(form, assuming) : this.typed,
      observer,
    );
    let unsettled = this.off.protect(gaps, form.first + 1, form.last) || context.out.unsettled;
    for (let round = 0; unsettled && !context.refusal && round < MAX_SETTLING_ROUNDS; round++) {
      const previous = gaps.breaks.slice(form.first, form.last + 1);
      context = this.print(form, parsed, gaps, this.project(form, gaps), null);
      this.off.protect(gaps, form.first + 1, form.last);
      unsettled = false;
      for (let i = 0; i < previous.length; i++)
        if (previous[i] !== gaps.breaks[form.first + i]) unsettled = true;
    }
    if (context.refusal) gaps.keep(form.first + 1, form.last);
    return context.refusal;
  }

  roleOf(form: Form, parsed: ParsedForm): Role {
    const tree = parsed.tree;
    if (this.reader.readsTerms) return Role.Other;
    if (!tree) return this.constants.has(form.index) ? Role.Constant : Role.Other;
    if (tree.kind === Kind.Attribute) return roleOfAttribute(unquoted(parsed.stream.text(1)));
    return tree.parts.length > 0 && tree.parts[0].kind === Kind.Sequence ? Role.Function : Role.Other;
  }

  /** Where the form's tokens would lie with these line ends. */
  private project(form: Form, counts: LineEndCounts): TokenLines {
    const tokens = this.tokens;
    if (!this.projected) this.projected = new TokenLines(tokens.line.slice(), tokens.endLine.slice());
    const projected = this.projected as TokenLines;
    let line = tokens.line[form.first];
    for (let index = form.first; index <= form.last; index++) {
      if (index > form.first) line += counts.breaksAt(index);
      projected.line[index] = line;
      line += tokens.endLine[index] - tokens.line[index];
      projected.endLine[index] = line;
    }
    return projected;
  }

  private print(
    form: Form,
    parsed: ParsedForm,
    gaps: Gaps,
    lines: TokenLines,
    observer: ConstructObserver | null,
  ): FormContext {
    const out = new Writer(gaps, lines, this.off, form.first);
    const context = new FormContext(this.tokens, out, parsed.expander, this.fragmentStreams, observer);
    // The gap before the form is not its own.
    const breaks = gaps.breaks[form.first];
    const width = gaps.width[form.first];
    const pass = new Pass(
      form,
      this.treeToPrint(form, parsed),
      parsed.stream,
      this.bodyColumn(form),
      context,
    );
    // Macro calls and nesting, each within its limit, can together fill the stack.
    if (!withinStack<Pass>(printPass, pass)) {
      context.refusal = new Refusal(Cause.TooDeep, form.first, 'this form is nested too deeply');
    }
    gaps.set(form.first, breaks, width);
    return context;
  }

  private bodyColumn(form: Form): number {
    return this.constants.has(form.index) ? (this.constants.get(form.index) as ConstantGroup).bodyColumn : 0;
  }

  /** A file whose only term is `{application, Name, Properties}` has a layout of its own. */
  private treeToPrint(form: Form, parsed: ParsedForm): Node | null {
    const tree = parsed.tree;
    const isOnlyForm = form.index === 0 && this.tokens.skipComments(form.last + 1) === this.tokens.count;
    if (!tree || !isOnlyForm || !this.reader.readsTerms) return tree;
    const term = tree.parts[0];
    if (term.kind !== Kind.TaggedTuple || parsed.stream.text(term.first + 1) !== 'application') return tree;
    const rest = term.parts[1].parts;
    if (rest.length !== 2) return tree;
    return new Node(tree.kind, tree.first, tree.last, [
      new Node(Kind.Application, term.first, term.last, rest),
    ]);
  }
}

function roleOfAttribute(name: string): Role {
  if (name === 'spec' || name === 'callback' || name === 'doc') return Role.Preface;
  if (name === 'include') return Role.Include;
  return name === 'include_lib' ? Role.IncludeLib : Role.Other;
}
