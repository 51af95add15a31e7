import { isKeyword, isName, Tok } from '../syntax/token-kind.ts';
import type { TokenRange, Tokens } from '../syntax/tokens.ts';

/** A `-define` as written. The numbers are source tokens. */
export interface DefineForm {
  readonly name: number;
  /** Absent when there is no parameter list. */
  readonly parameters: readonly number[] | undefined;
  readonly comma: number;
  /** Empty when `last` is before `first`. */
  readonly body: TokenRange;
}

export interface BodyToken {
  readonly kind: Tok;
  readonly text: string;
}

export interface Macro {
  readonly name: string;
  readonly parameters: readonly string[] | undefined;
  readonly body: readonly BodyToken[];
}

export const isMacroName = (kind: Tok): boolean => isName(kind) || isKeyword(kind);

/** `?name` and `?'name'` are the same macro, as `name/1` and `'name'/1` are the same function. */
export function unquoted(name: string): string {
  return name[0] === "'" ? name.slice(1, -1) : name;
}

/** Reads a form that starts with `-define`. The body may be any tokens, so the grammar has no part in it. */
export function readDefine(tokens: Tokens, form: TokenRange): DefineForm | undefined {
  const { kind } = tokens;
  let at = tokens.skipComments(form.first + 1);
  const advance = () => {
    at = tokens.skipComments(Math.min(at + 1, form.last));
    return kind[at];
  };
  if (advance() !== Tok.OpenParen || !isMacroName(advance())) return undefined;
  const name = at;
  let parameters: number[] | undefined;
  if (advance() === Tok.OpenParen) {
    parameters = [];
    while (advance() === Tok.Variable) {
      parameters.push(at);
      if (advance() !== Tok.Comma) break;
    }
    const isClosed = kind[at] === Tok.CloseParen && kind[tokens.skipCommentsBack(at - 1)] !== Tok.Comma;
    if (!isClosed) return undefined;
    advance();
  }
  const close = tokens.skipCommentsBack(form.last - 1);
  if (kind[at] !== Tok.Comma || kind[close] !== Tok.CloseParen || kind[form.last] !== Tok.FullStop) {
    return undefined;
  }
  const body = { first: tokens.skipComments(at + 1), last: tokens.skipCommentsBack(close - 1) };
  return { name, parameters, comma: at, body };
}

/** The macro that a `-define` defines. Most are never called, so the body is read on first use. */
export class DefinedMacro implements Macro {
  readonly name: string;
  readonly parameters: readonly string[] | undefined;
  private bodyTokens: BodyToken[] | undefined;

  constructor(
    private readonly tokens: Tokens,
    private readonly define: DefineForm,
  ) {
    this.name = unquoted(tokens.text(define.name));
    this.parameters = define.parameters?.map((parameter) => tokens.text(parameter));
  }

  get body(): readonly BodyToken[] {
    if (this.bodyTokens) return this.bodyTokens;
    const { tokens } = this;
    const { first, last } = this.define.body;
    this.bodyTokens = [];
    for (let at = first; at <= last; at = tokens.skipComments(at + 1)) {
      this.bodyTokens.push({ kind: tokens.kind[at], text: tokens.text(at) });
    }
    return this.bodyTokens;
  }
}
