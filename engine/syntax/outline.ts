// What can be known of a file without parsing it: where each form lies and what it starts with.
// That is enough to find a change's forms and the file's macros, so only forms in scope are parsed.
import { MAX_FORMS } from '../problems/limits.ts';
import { SourceKinds, splitArguments } from './macros/arguments.ts';
import { type DefineForm, readDefine, unquoted } from './macros/definition.ts';
import { isKeyword, isRecentKeyword, Tok } from './tokens/token-kind.ts';
import { TokenRange, type Tokens } from './tokens/tokens.ts';

/** From the first token that is not a comment to the full stop, or to the file's last such token. */
export class Form extends TokenRange {
  constructor(
    first: number,
    last: number,
    readonly index: number,
    /** The name after a leading `-`, without quotes, or nothing. */
    readonly attribute: string,
    readonly define: DefineForm | null,
  ) {
    super(first, last);
  }
}

/** Stops just past `MAX_FORMS`. */
export function outline(tokens: Tokens): Form[] {
  const kind = tokens.kind;
  const forms: Form[] = [];
  for (let first = tokens.skipComments(0); first < tokens.count && forms.length <= MAX_FORMS; ) {
    const stop = kind.indexOf(Tok.FullStop, first);
    const last = stop < 0 ? tokens.skipCommentsBack(tokens.count - 1) : stop;
    const name = tokens.skipComments(first + 1);
    const isAttribute = kind[first] === Tok.Minus && (kind[name] === Tok.Atom || isKeyword(kind[name]));
    const attribute = isAttribute ? unquoted(tokens.text(name)) : '';
    const define = attribute === 'define' ? readDefine(tokens, new TokenRange(first, last)) : null;
    forms.push(new Form(first, last, forms.length, attribute, define));
    first = tokens.skipComments(last + 1);
  }
  return forms;
}

export const NO_FUNCTION = -1;

/** The number of parameters, if the form starts like a function: `name(...)`, then `->` or `when`. */
export function functionArity(tokens: Tokens, form: Form): number {
  const kind = tokens.kind;
  const open = tokens.skipComments(form.first + 1);
  const startsWithKeyword = isKeyword(kind[form.first]) && !isRecentKeyword(kind[form.first]);
  if (form.attribute !== '' || startsWithKeyword || kind[open] !== Tok.OpenParen) return NO_FUNCTION;
  // In a pattern, `maybe` can only be an atom.
  const list = splitArguments(new SourceKinds(tokens, form.last, true), open);
  if (!list) return NO_FUNCTION;
  const next = kind[tokens.skipComments(list.close + 1)];
  return next === Tok.Arrow || next === Tok.When ? list.args.length : NO_FUNCTION;
}
