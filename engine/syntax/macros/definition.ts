import { isKeyword, isName, Tok } from '../tokens/token-kind.ts';
import { TokenRange, type Tokens } from '../tokens/tokens.ts';

/** A `-define` as written. The numbers are source tokens. */
export class DefineForm {
  constructor(
    readonly name: number,
    /** Absent when there is no parameter list. */
    readonly parameters: readonly number[] | null,
    readonly comma: number,
    /** Empty when `last` is before `first`. */
    readonly body: TokenRange,
  ) {}
}

export function isMacroName(kind: Tok): boolean {
  return isName(kind) || isKeyword(kind);
}

/** `?name` and `?'name'` are the same macro, as `name/1` and `'name'/1` are the same function. */
export function unquoted(name: string): string {
  return name.startsWith("'") ? name.slice(1, -1) : name;
}

/** The next token of `form` that is not a comment. The last one is followed by itself. */
function after(tokens: Tokens, form: TokenRange, at: number): number {
  return tokens.skipComments(Math.min(at + 1, form.last));
}

/** Reads a form that starts with `-define`. The body may be any tokens, so the grammar has no part in it. */
export function readDefine(tokens: Tokens, form: TokenRange): DefineForm | null {
  const kind = tokens.kind;
  const open = after(tokens, form, after(tokens, form, form.first));
  const name = after(tokens, form, open);
  if (kind[form.last] !== Tok.FullStop || kind[open] !== Tok.OpenParen || !isMacroName(kind[name]))
    return null;
  let at = after(tokens, form, name);
  const parameters: number[] = [];
  const hasList = kind[at] === Tok.OpenParen;
  if (hasList) {
    do {
      at = after(tokens, form, at);
      if (kind[at] !== Tok.Variable) break;
      parameters.push(at);
      at = after(tokens, form, at);
    } while (kind[at] === Tok.Comma);
    if (kind[at] !== Tok.CloseParen || kind[tokens.skipCommentsBack(at - 1)] === Tok.Comma) return null;
    at = after(tokens, form, at);
  }
  const close = tokens.skipCommentsBack(form.last - 1);
  if (kind[at] !== Tok.Comma || kind[close] !== Tok.CloseParen) return null;
  const body = new TokenRange(tokens.skipComments(at + 1), tokens.skipCommentsBack(close - 1));
  return new DefineForm(name, hasList ? parameters : null, at, body);
}

/** The arity of a macro without a parameter list. */
export const NO_PARAMETERS = -1;

export class BodyToken {
  constructor(
    readonly kind: Tok,
    readonly token: number,
    /** Which parameter it names, or -1. */
    readonly parameter: number,
  ) {}
}

/** The macro that a `-define` defines. Most are never called, so the body is read on first use. */
export class Macro {
  readonly name: string;
  readonly arity: number;
  private bodyTokens: BodyToken[] | null = null;

  constructor(
    /** Of the file or header that holds the definition. */
    readonly tokens: Tokens,
    private readonly define: DefineForm,
  ) {
    const parameters = define.parameters;
    this.name = unquoted(tokens.text(define.name));
    this.arity = parameters ? parameters.length : NO_PARAMETERS;
  }

  get body(): readonly BodyToken[] {
    if (!this.bodyTokens) this.bodyTokens = this.readBody();
    return this.bodyTokens as BodyToken[];
  }

  private readBody(): BodyToken[] {
    const tokens = this.tokens;
    const parameters = this.define.parameters;
    const positions = new Map<string, number>();
    // Of two parameters with one name, the first counts.
    for (let i = this.arity - 1; parameters && i >= 0; i--) positions.set(tokens.text(parameters[i]), i);
    const body: BodyToken[] = [];
    for (let at = this.define.body.first; at <= this.define.body.last; at = tokens.skipComments(at + 1)) {
      const kind = tokens.kind[at];
      const name = kind === Tok.Variable ? tokens.text(at) : '';
      body.push(new BodyToken(kind, at, positions.has(name) ? (positions.get(name) as number) : -1));
    }
    return body;
  }
}

/** The macros whose bodies a token came through, innermost first. */
export class Lineage {
  constructor(
    readonly macro: Macro,
    readonly outer: Lineage | null,
  ) {}
}
