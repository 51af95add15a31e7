// Finds a way to read each form. The first try is efmt's own, which keeps parity and reads no header.
import { MAX_FORM_TOKENS } from '../limits.ts';
import { type Directive, readDirectives } from '../macros/directives.ts';
import { Expander, ExpansionBudget, type Reading } from '../macros/expander.ts';
import { type IncludedMacros, includedMacros, ownMacros } from '../macros/headers.ts';
import { EngineProblems } from '../problems/engine.ts';
import type { FormatOptions } from '../types.ts';
import { parseForm, parseTerm } from './grammar/forms.ts';
import { containsToken, type Form, functionArity } from './outline.ts';
import { Leniency, Parser, type Rule } from './parser.ts';
import { asRefusal, Refusal } from './refusal.ts';
import { Stream } from './stream.ts';
import { isOpener, isRecentKeyword, Tok } from './token-kind.ts';
import type { Tokens } from './tokens.ts';
import type { Node } from './tree.ts';

/** Valid until the next form is read, since `stream` is reused. */
export interface ParsedForm {
  /** Absent for a `-define`, which is laid out from its tokens. */
  readonly tree: Node | undefined;
  readonly stream: Stream;
  readonly expander: Expander;
}

export class FormReader {
  /** Whether the file holds terms, like rebar.config, rather than forms. */
  readonly readsTerms: boolean;
  private readonly directives: Directive[];
  private readonly plain: Reading;
  private readonly stream: Stream;
  private readonly budget = new ExpansionBudget();
  private included: IncludedMacros | undefined;

  constructor(
    private readonly tokens: Tokens,
    forms: readonly Form[],
    private readonly options: FormatOptions,
  ) {
    this.directives = readDirectives(tokens, forms);
    this.plain = { macros: ownMacros(this.directives), oldAtoms: false, opaqueArguments: false };
    this.stream = new Stream(tokens);
    this.readsTerms = this.holdsTerms(forms);
  }

  /** The headers that were wanted and could not be read. */
  get missingHeaders(): readonly string[] {
    return this.included?.missing ?? [];
  }

  read(form: Form): ParsedForm | Refusal {
    if (form.define && !this.readsTerms) {
      return {
        tree: undefined,
        stream: this.stream,
        expander: new Expander(this.tokens, this.plain, this.budget),
      };
    }
    const rule = this.readsTerms ? parseTerm : parseForm;
    let furthest = this.attempt(form, rule, this.plain, Leniency.Erlang);
    if (!(furthest instanceof Refusal) || furthest.problem !== EngineProblems.syntax) return furthest;
    for (const [reading, leniency] of this.otherReadings(form)) {
      const outcome = this.attempt(form, rule, reading, leniency);
      if (!(outcome instanceof Refusal)) return outcome;
      if (outcome.token > furthest.token || outcome.problem !== EngineProblems.syntax) furthest = outcome;
    }
    return furthest;
  }

  private *otherReadings(form: Form): Generator<[Reading, Leniency]> {
    const atomChoices = containsToken(this.tokens, form, isRecentKeyword) ? [false, true] : [false];
    if (atomChoices.length > 1)
      yield [{ macros: this.plain.macros, oldAtoms: true, opaqueArguments: false }, Leniency.Erlang];
    if (!containsToken(this.tokens, form, (kind) => kind === Tok.Question)) return;

    this.included ??= includedMacros(this.directives, this.options);
    const { macros, missing } = this.included;
    for (const oldAtoms of atomChoices) {
      if (macros) yield [{ macros, oldAtoms, opaqueArguments: false }, Leniency.Erlang];
    }
    // A clause is too much to guess at while a header that could tell is merely out of reach.
    const guess = missing.length > 0 ? Leniency.GuessMacros : Leniency.GuessClauses;
    for (const table of macros ? [macros, this.plain.macros] : [this.plain.macros]) {
      for (const oldAtoms of atomChoices) yield [{ macros: table, oldAtoms, opaqueArguments: true }, guess];
    }
  }

  private attempt(form: Form, rule: Rule, reading: Reading, leniency: Leniency): ParsedForm | Refusal {
    if (form.last - form.first >= MAX_FORM_TOKENS) {
      return new Refusal(
        EngineProblems.tooLarge,
        form.first,
        `this form has more than ${MAX_FORM_TOKENS} tokens`,
      );
    }
    const { stream } = this;
    const expander = new Expander(this.tokens, reading, this.budget);
    try {
      expander.fill(stream, form, form.index);
      return { tree: rule(new Parser(stream, leniency)), stream, expander };
    } catch (error) {
      return asRefusal(error, form.first);
    }
  }

  /** As in efmt the name plays no part: a file holds terms if it reads as terms and not as forms. */
  private holdsTerms(forms: readonly Form[]): boolean {
    if (forms.some((form) => functionArity(this.tokens, form) !== undefined)) return false;
    const parses = (rule: Rule) => (form: Form) =>
      !(this.attempt(form, rule, this.plain, Leniency.Erlang) instanceof Refusal);
    const others = forms.filter((form) => form.attribute === undefined);
    if (others.every(parses(parseForm))) return false;
    // A term with a typo must not make the others fail as forms.
    const isBracketed = (form: Form) => isOpener(this.tokens.kind[form.first]);
    return (others.length === forms.length && forms.some(isBracketed)) || forms.every(parses(parseTerm));
  }
}
