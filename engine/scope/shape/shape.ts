// What each line of a form hangs from. With that, a layout can be moved into any indentation.
import type { FileLayout } from '../../styles/file-layout.ts';
import type { Form } from '../../syntax/outline.ts';
import { isCloser, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { Kind } from '../../syntax/tree.ts';
import { type Construct, Constructs, isList } from './constructs.ts';
import { Grid } from './grid.ts';

export interface Hanger {
  /** The same for lines that belong under one another. */
  readonly siblings: string;
  /** The construct whose rule breaks the line. */
  readonly holder: Construct;
  /** The line is placed from this construct's first token. */
  readonly anchor: Construct;
  /** How far right of it the wanted layout puts the line. Absent if that has no line break here. */
  readonly offset: number | undefined;
}

const SECTION_WORDS = new Set([Tok.Of, Tok.Catch, Tok.After, Tok.Else, Tok.End]);

export const isSeparator = (kind: Tok): boolean =>
  kind === Tok.Comma || kind === Tok.Semicolon || kind === Tok.Bar;

export class FormShape {
  /** As in the input. */
  readonly typed: Grid;
  readonly wanted: Grid;
  private readonly tokens: Tokens;
  /** Whether the style has a width. */
  readonly wraps: boolean;

  private constructor(
    file: FileLayout,
    readonly form: Form,
    readonly constructs: Constructs,
  ) {
    const { tokens, wanted } = file;
    this.tokens = tokens;
    this.wraps = file.style.width !== undefined;
    this.typed = Grid.of(tokens, form, (gap) => tokens.gapText(gap));
    this.wanted = Grid.of(tokens, form, (gap) => (gap === form.first ? '' : wanted.text(gap)));
  }

  static of(file: FileLayout, form: Form): FormShape | undefined {
    if (file.fault(form.index) || !file.hasLayoutAt(form.index)) return undefined;
    const constructs = new Constructs(form);
    return file.traceConstructs(form, constructs) ? new FormShape(file, form, constructs) : undefined;
  }

  /** For code that starts a line, in a text whose lines start where `startsLine` says. */
  hanger(token: number, startsLine = (at: number) => this.typed.startsLine(at)): Hanger {
    const { constructs, wanted } = this;
    const kind = this.tokens.kind[token];
    const owner = constructs.owner(token);
    const opened = constructs.outermostAt(token);
    const list = isList(owner) ? (isSeparator(kind) ? undefined : owner) : opened && isList(opened) && opened;
    if (list && !(startsLine(list.first) && this.ownsFirstLine(list))) {
      return { siblings: `${list.id}`, holder: list, anchor: list, offset: 0 };
    }
    const lead = list ? list.first : token;
    const holder = constructs.owner(lead);
    let anchor = this.measuredFrom(holder);
    let offset: number | undefined;
    if (wanted.startsLine(lead)) {
      while (anchor.parent && wanted.column(anchor.first) > wanted.column(lead)) anchor = anchor.parent;
      offset = wanted.column(lead) - wanted.column(anchor.first);
    }
    // A filled tuple starts lines at only some of its elements.
    const itemRank = holder.kind === Kind.TaggedTuple ? 'element' : offset;
    const rank = isSeparator(kind) ? 'separator' : this.isEnd(token) ? 'end' : itemRank;
    return { siblings: list ? `${list.id}` : `${holder.id} ${rank}`, holder, anchor, offset };
  }

  /** For a list that the style fills lines with, without lining them up: how far it indents this one. */
  filledIndentation(token: number, { holder, anchor }: Hanger): number | undefined {
    const { wanted } = this;
    const fills = this.wraps && holder === anchor && isList(holder) && !wanted.startsLine(holder.first);
    const indentation = wanted.column(token) - wanted.depth(holder.first);
    return fills && wanted.startsLine(token) && indentation >= 0 ? indentation : undefined;
  }

  /** Whether `token` closes a bracket or a section of a block. */
  isEnd(token: number): boolean {
    const kind = this.tokens.kind[token];
    return (isCloser(kind) || SECTION_WORDS.has(kind)) && !this.constructs.outermostAt(token);
  }

  /** Otherwise that line is placed as part of something larger. */
  private ownsFirstLine(list: Construct): boolean {
    const { constructs } = this;
    return (
      list.first > this.form.first &&
      constructs.outermostAt(list.first) === list &&
      !isList(constructs.owner(list.first))
    );
  }

  private measuredFrom(holder: Construct): Construct {
    const outer =
      holder.kind === Kind.FunClause ? Kind.Fun : holder.kind === Kind.SpecClause ? Kind.Form : holder.kind;
    let anchor = holder;
    while (anchor.kind !== outer && anchor.parent) anchor = anchor.parent;
    return anchor;
  }
}
