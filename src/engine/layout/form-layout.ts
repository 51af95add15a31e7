import type { FormReader, ParsedForm } from '../syntax/form-reader.ts';
import type { Form } from '../syntax/outline.ts';
import { asRefusal, Refusal } from '../syntax/refusal.ts';
import type { Stream } from '../syntax/stream.ts';
import type { TokenLines, Tokens } from '../syntax/tokens.ts';
import { Kind, Node } from '../syntax/tree.ts';
import { Role } from './between-forms.ts';
import type { ConstantGroup } from './constants.ts';
import { FormContext, type LayoutObserver } from './form-context.ts';
import type { Gaps } from './gaps.ts';
import type { OffRegions } from './off-regions.ts';
import { printDefine } from './print/macros.ts';
import { Printer } from './printer.ts';
import { Writer } from './writer.ts';

const MAX_SETTLING_ROUNDS = 8;

const ATTRIBUTE_ROLES = new Map([
  ['spec', Role.Preface],
  ['callback', Role.Preface],
  ['doc', Role.Preface],
  ['include', Role.Include],
  ['include_lib', Role.IncludeLib],
]);

type LineEndCounts = Pick<Gaps, 'breaksAt'>;

export interface FormLayoutOptions {
  /** Lays the form out as if the input had these line ends. */
  readonly assuming?: LineEndCounts;
  readonly observer?: LayoutObserver;
}

/** Lays out single forms of one file by efmt's rules. */
export class FormLayout {
  private readonly fragmentStreams: Stream[] = [];
  private projected: TokenLines | undefined;

  constructor(
    private readonly tokens: Tokens,
    private readonly reader: FormReader,
    private readonly constants: ReadonlyMap<number, ConstantGroup>,
    private readonly off: OffRegions,
  ) {}

  /** Sets the gaps inside `form`, to what efmt settles on when it is run until nothing changes. */
  layOut(form: Form, gaps: Gaps, { assuming, observer }: FormLayoutOptions = {}): Role | Refusal {
    const parsed = this.reader.read(form);
    if (parsed instanceof Refusal) return parsed;
    try {
      let unsettled = this.print(
        form,
        parsed,
        gaps,
        assuming ? this.project(form, assuming) : this.tokens,
        observer,
      );
      for (let round = 0; unsettled && round < MAX_SETTLING_ROUNDS; round++) {
        const previous = gaps.breaks.slice(form.first, form.last + 1);
        this.print(form, parsed, gaps, this.project(form, gaps), undefined);
        unsettled = previous.some((breaks, i) => breaks !== gaps.breaks[form.first + i]);
      }
    } catch (error) {
      gaps.keep(form.first + 1, form.last);
      return asRefusal(error, form.first);
    }
    return this.roleOf(form, parsed);
  }

  /** Where the form's tokens would lie with these line ends. */
  private project({ first, last }: Form, counts: LineEndCounts): TokenLines {
    const { tokens } = this;
    this.projected ??= { line: tokens.line.slice(), endLine: tokens.endLine.slice() };
    let line = tokens.line[first];
    for (let index = first; index <= last; index++) {
      if (index > first) line += counts.breaksAt(index);
      this.projected.line[index] = line;
      line += tokens.endLine[index] - tokens.line[index];
      this.projected.endLine[index] = line;
    }
    return this.projected;
  }

  /** Returns whether printing the result could give something else. */
  private print(
    form: Form,
    parsed: ParsedForm,
    gaps: Gaps,
    lines: TokenLines,
    observer: LayoutObserver | undefined,
  ): boolean {
    const out = new Writer(gaps, lines, this.off, form.first);
    const context = new FormContext(this.tokens, out, parsed.expander, this.fragmentStreams, observer);
    // The gap before the form is not its own.
    const breaks = gaps.breaks[form.first];
    const width = gaps.width[form.first];
    try {
      if (parsed.tree)
        new Printer(context, parsed.stream).print(this.asApplication(form, parsed.tree, parsed.stream));
      else if (form.define)
        printDefine(context, form.define, this.constants.get(form.index)?.bodyColumn ?? 0);
    } finally {
      gaps.set(form.first, breaks, width);
    }
    return this.off.protect(gaps, form.first + 1, form.last) || out.unsettled;
  }

  /** A file whose only term is `{application, Name, Properties}` has a layout of its own. */
  private asApplication(form: Form, tree: Node, stream: Stream): Node {
    if (
      form.index > 0 ||
      !this.reader.readsTerms ||
      this.tokens.skipComments(form.last + 1) < this.tokens.count
    )
      return tree;
    const [term] = tree.parts;
    if (term.kind !== Kind.TaggedTuple || stream.text(term.first + 1) !== 'application') return tree;
    const rest = term.parts[1].parts;
    if (rest.length !== 2) return tree;
    return new Node(tree.kind, tree.first, tree.last, [
      new Node(Kind.Application, term.first, term.last, rest),
    ]);
  }

  private roleOf(form: Form, { tree, stream }: ParsedForm): Role {
    if (this.reader.readsTerms) return Role.Other;
    if (!tree) return this.constants.has(form.index) ? Role.Constant : Role.Other;
    if (tree.kind === Kind.Attribute) return ATTRIBUTE_ROLES.get(stream.text(1)) ?? Role.Other;
    return tree.parts[0]?.kind === Kind.Sequence ? Role.Function : Role.Other;
  }
}
