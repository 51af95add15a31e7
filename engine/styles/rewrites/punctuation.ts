// The parentheses and separators that a form means the same without.
import { isCloser, isInfix, isLiteral, isOpener, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { FormFacts, NO_TOKEN } from './form-facts.ts';

export class Punctuation {
  private facts: FormFacts | null = null;
  /** In the form of `facts`: the first token after the pairs that enclose an attribute's whole value. */
  private value: number = NO_TOKEN;

  constructor(readonly tokens: Tokens) {}

  formAround(token: number): FormFacts {
    const known = this.facts;
    if (known && token >= known.first && token <= known.stop) return known;
    const form = new FormFacts(this.tokens, token);
    this.facts = form;
    this.value = form.attributeName === NO_TOKEN ? NO_TOKEN : this.next(form.attributeName);
    for (let end = form.stop; this.value !== NO_TOKEN && this.fills(form, this.value, end); ) {
      end = form.closerOf(this.value);
      this.value = this.next(this.value);
    }
    return form;
  }

  closerOf(open: number): number {
    return this.formAround(open).closerOf(open);
  }

  isOptionalPair(open: number): boolean {
    const kind = this.tokens.kind;
    const form = this.formAround(open);
    const close = form.closerOf(open);
    if (close === NO_TOKEN || kind[close] !== Tok.CloseParen || this.next(open) === close) return false;
    if (open < this.value) return true;

    const outer = this.previous(open);
    const following = this.next(close);
    if (this.kindAt(outer) === Tok.OpenParen && form.closerOf(outer) === following)
      return this.groups(form, outer);
    if (this.kindAt(outer) === Tok.Bar) {
      let innermost = open;
      while (this.fills(form, this.next(innermost), form.closerOf(innermost)))
        innermost = this.next(innermost);
      const isLast =
        kind[following] !== Tok.Bar && kind[following] !== Tok.Range && !isInfix(kind[following]);
      if (isLast && form.holdsBar(innermost)) return true;
    }
    const isBase = kind[following] === Tok.Hash || kind[following] === Tok.Question;
    const holdsInteger = kind[this.next(open)] === Tok.Integer && this.next(this.next(open)) === close;
    return isBase && holdsInteger && this.groups(form, open);
  }

  /** The pair of `-define(...)` and the like. It may be added, but the preprocessor misses it if it goes. */
  isCustomaryPair(open: number): boolean {
    const form = this.formAround(open);
    if (open >= this.value || this.previous(open) !== form.attributeName) return false;
    const declaresType =
      form.isAttribute('type') || form.isAttribute('opaque') || form.isAttribute('nominal');
    return !(declaresType || isSpec(form) || form.isAttribute('doc') || form.isAttribute('moduledoc'));
  }

  /** One that nothing follows, which is invalid Erlang unless a macro takes it somewhere else. */
  isTrailingSeparator(at: number): boolean {
    const kind = this.tokens.kind;
    if ((kind[at] !== Tok.Comma && kind[at] !== Tok.Semicolon) || isOpener(this.kindAt(this.previous(at))))
      return false;
    const form = this.formAround(at);
    const following = this.next(at);
    const next = kind[following];
    if (isCloser(next)) {
      if (form.isAttribute('define') && this.next(following) === form.stop) return false;
      return kind[at] === Tok.Comma || next !== Tok.CloseParen || isSpec(form);
    }
    if (next === Tok.Else) return form.hasMaybeBlock;
    if (next === Tok.Catch) return kind[at] === Tok.Semicolon;
    if (next === Tok.Semicolon) return kind[at] === Tok.Comma;
    if (following === form.stop) return !form.isAttribute('define');
    return next === Tok.Arrow || next === Tok.End || next === Tok.Of || next === Tok.After;
  }

  /** Whether `open` starts a pair that holds something and reaches up to `end`. */
  private fills(form: FormFacts, open: number, end: number): boolean {
    if (open >= form.stop || this.tokens.kind[open] !== Tok.OpenParen) return false;
    const close = form.closerOf(open);
    return close !== NO_TOKEN && close !== this.next(open) && this.next(close) === end;
  }

  /** Otherwise it holds arguments or parameters. */
  private groups(form: FormFacts, open: number): boolean {
    const previous = this.previous(open);
    const kind = this.kindAt(previous);
    return (
      previous === form.attributeName ||
      !(isLiteral(kind) || isCloser(kind) || kind === Tok.End || kind === Tok.Fun)
    );
  }

  private next(token: number): number {
    return this.tokens.skipComments(token + 1);
  }

  private previous(token: number): number {
    return this.tokens.skipCommentsBack(token - 1);
  }

  private kindAt(token: number): Tok {
    return token < 0 ? Tok.FullStop : this.tokens.kind[token];
  }
}

function isSpec(form: FormFacts): boolean {
  return form.isAttribute('spec') || form.isAttribute('callback');
}
