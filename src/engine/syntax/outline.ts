// What can be known of a file without parsing it: where each form lies and what it starts with.
// That is enough to find a change's forms and the file's macros, so only forms in scope are parsed.
import { MAX_FORMS } from '../limits.ts';
import { splitArguments } from '../macros/arguments.ts';
import { type DefineForm, readDefine } from '../macros/definition.ts';
import { isKeyword, Tok } from './token-kind.ts';
import type { TokenRange, Tokens } from './tokens.ts';

/** From the first token that is not a comment to the full stop, or to the file's last such token. */
export interface Form extends TokenRange {
  readonly index: number;
  /** The name after a leading `-`. */
  readonly attribute: string | undefined;
  readonly define: DefineForm | undefined;
}

/** Stops just past `MAX_FORMS`. */
export function outline(tokens: Tokens): Form[] {
  const { kind, count } = tokens;
  const forms: Form[] = [];
  for (let first = tokens.skipComments(0); first < count && forms.length <= MAX_FORMS; ) {
    const stop = kind.indexOf(Tok.FullStop, first);
    const last = stop < 0 ? tokens.skipCommentsBack(count - 1) : stop;
    const name = tokens.skipComments(first + 1);
    const isAttribute = kind[first] === Tok.Minus && (kind[name] === Tok.Atom || isKeyword(kind[name]));
    const attribute = isAttribute ? tokens.text(name) : undefined;
    const define = attribute === 'define' ? readDefine(tokens, { first, last }) : undefined;
    forms.push({ index: forms.length, first, last, attribute, define });
    first = tokens.skipComments(last + 1);
  }
  return forms;
}

/** The number of parameters, if the form starts like a function: `name(...)`, then `->` or `when`. */
export function functionArity(tokens: Tokens, form: Form): number | undefined {
  const { kind } = tokens;
  const open = tokens.skipComments(form.first + 1);
  if (form.attribute !== undefined || kind[form.first] === Tok.Fun || kind[open] !== Tok.OpenParen)
    return undefined;
  // In a pattern, `maybe` can only be an atom.
  const kindAt = (at: number) =>
    at > form.last ? Tok.EndOfInput : kind[at] === Tok.Maybe ? Tok.Atom : kind[at];
  const list = splitArguments(kindAt, open);
  const next = list && kind[tokens.skipComments(list.close + 1)];
  return next === Tok.Arrow || next === Tok.When ? list?.args.length : undefined;
}

export function containsToken(tokens: Tokens, range: TokenRange, test: (kind: Tok) => boolean): boolean {
  for (let at = range.first; at <= range.last; at++) if (test(tokens.kind[at])) return true;
  return false;
}
