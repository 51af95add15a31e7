// Finds a way to read each form. The first try is efmt's own, which keeps parity and reads no header.

import { MAX_FORM_TOKENS } from '../problems/limits.ts';
import { parseExpressions, parseForm } from './grammar/forms.ts';
import { Parser, type Rule } from './grammar/parser.ts';
import { FileMacros, type Headers } from './headers/file-macros.ts';
import { Leniency } from './leniency.ts';
import { Expander, ExpansionBudget, Reading } from './macros/expander.ts';
import { Stream } from './macros/stream.ts';
import type { MacroTable } from './macros/table.ts';
import { type Form, functionArity, NO_FUNCTION } from './outline.ts';
import { Cause, Refusal } from './refusal.ts';
import { isKeyword, isOpener, Tok } from './tokens/token-kind.ts';
import type { Tokens } from './tokens/tokens.ts';
import type { Node } from './tree.ts';

/** Valid until the next form is read, since `stream` is reused. */
export class ParsedForm {
  /** Absent after a refusal, and for a `-define`, which is laid out from its tokens. */
  tree: Node | null = null;
  refusal: Refusal | null = null;

  constructor(
    readonly stream: Stream,
    readonly expander: Expander,
  ) {}
}

export class FormReader {
  /** Whether the file holds terms, like rebar.config, rather than forms. */
  readsTerms: boolean = false;
  private readonly macros: FileMacros;
  private readonly plain: Reading;
  private readonly stream: Stream;
  private readonly budget: ExpansionBudget = new ExpansionBudget();

  constructor(
    private readonly tokens: Tokens,
    forms: readonly Form[],
    private readonly headers: Headers,
  ) {
    const macros = new FileMacros(tokens, forms, headers);
    this.macros = macros;
    this.plain = new Reading(macros.own, false, Leniency.Erlang);
    this.stream = new Stream(tokens);
    this.readsTerms = this.holdsTerms(forms);
  }

  read(form: Form): ParsedForm {
    if (form.define && !this.readsTerms) return this.unread(this.plain);
    let best = this.attempt(form, this.rule, this.plain);
    const refusal = best.refusal;
    if (!refusal || refusal.cause !== Cause.Syntax) return best;

    const own = this.macros.own;
    if (this.hasRecentKeyword(form)) best = this.retry(best, form, new Reading(own, true, Leniency.Erlang));
    if (!best.refusal || !this.tokens.contains(form, Tok.Question)) return best;

    const included = this.macros.withHeaders();
    if (included) best = this.retryWith(best, form, included, Leniency.Erlang);
    // A clause is too much to guess at while a header that could tell is merely out of reach.
    const guess = this.headers.anyMissing() ? Leniency.GuessMacros : Leniency.GuessClauses;
    if (included) best = this.retryWith(best, form, included, guess);
    return this.retryWith(best, form, own, guess);
  }

  private get rule(): Rule {
    return this.readsTerms ? parseExpressions : parseForm;
  }

  private hasRecentKeyword(form: Form): boolean {
    return this.tokens.contains(form, Tok.Maybe) || this.tokens.contains(form, Tok.Else);
  }

  private retryWith(best: ParsedForm, form: Form, macros: MacroTable, leniency: Leniency): ParsedForm {
    const modern = this.retry(best, form, new Reading(macros, false, leniency));
    return this.hasRecentKeyword(form)
      ? this.retry(modern, form, new Reading(macros, true, leniency))
      : modern;
  }

  /** Of readings that fail, the one that got furthest or met a limit names the fault. */
  private retry(best: ParsedForm, form: Form, reading: Reading): ParsedForm {
    const furthest = best.refusal;
    if (!furthest) return best;
    const parsed = this.attempt(form, this.rule, reading);
    const refusal = parsed.refusal;
    return !refusal || refusal.token > furthest.token || refusal.cause !== Cause.Syntax ? parsed : best;
  }

  private unread(reading: Reading): ParsedForm {
    return new ParsedForm(this.stream, new Expander(this.tokens, reading, this.budget));
  }

  private attempt(form: Form, rule: Rule, reading: Reading): ParsedForm {
    const parsed = this.unread(reading);
    parsed.refusal =
      form.last - form.first >= MAX_FORM_TOKENS
        ? new Refusal(Cause.TooLarge, form.first, `this form has more than ${MAX_FORM_TOKENS} tokens`)
        : parsed.expander.fill(this.stream, form, form.index, 0);
    if (parsed.refusal) return parsed;
    const parser = new Parser(this.stream, reading.leniency);
    const tree = rule(parser);
    if (parser.refusal) parsed.refusal = parser.refusal;
    else parsed.tree = tree;
    return parsed;
  }

  /** As in efmt the name plays no part: a file holds terms if it reads as terms and not as forms. */
  private holdsTerms(forms: readonly Form[]): boolean {
    const others: Form[] = [];
    let anyStartsLikeTerm = false;
    for (let i = 0; i < forms.length; i++) {
      if (functionArity(this.tokens, forms[i]) !== NO_FUNCTION) return false;
      if (forms[i].attribute === '') others.push(forms[i]);
      if (this.startsLikeTerm(forms[i])) anyStartsLikeTerm = true;
    }
    if (this.allParse(others, parseForm)) return false;
    // A term with a typo must not make the others fail as forms.
    return (others.length === forms.length && anyStartsLikeTerm) || this.allParse(forms, parseExpressions);
  }

  private startsLikeTerm(form: Form): boolean {
    const kind = this.tokens.kind;
    const first = kind[form.first];
    const second = kind[this.tokens.skipComments(form.first + 1)];
    if (first === Tok.Variable) return second === Tok.Equals;
    return isOpener(first) || isKeyword(first) || (first === Tok.Atom && second === Tok.Colon);
  }

  private allParse(forms: readonly Form[], rule: Rule): boolean {
    for (let i = 0; i < forms.length; i++) if (this.attempt(forms[i], rule, this.plain).refusal) return false;
    return true;
  }
}
