import type { Include } from '../headers/search.ts';
import { type Form, outline } from '../syntax/outline.ts';
import { Tok } from '../syntax/token-kind.ts';
import { Tokens } from '../syntax/tokens.ts';
import { decode, detectEncoding, toBytes } from '../text/encoding.ts';
import type { HeaderCache } from '../types.ts';
import { DefinedMacro, type Macro } from './definition.ts';

export type Directive = { readonly form: number } & (
  | { readonly macro: Macro }
  | { readonly include: Include }
);

function readInclude(tokens: Tokens, form: Form): Include | undefined {
  if (form.attribute !== 'include' && form.attribute !== 'include_lib') return undefined;
  let name = '';
  for (let at = form.first; at <= form.last; at++) {
    if (tokens.kind[at] === Tok.String) name += tokens.text(at).slice(1, -1);
  }
  return { name, library: form.attribute === 'include_lib' };
}

/** A file's macros and includes, in order. */
export function readDirectives(tokens: Tokens, forms: readonly Form[]): Directive[] {
  const directives: Directive[] = [];
  for (const form of forms) {
    const include = readInclude(tokens, form);
    if (include) directives.push({ form: form.index, include });
    else if (form.define) directives.push({ form: form.index, macro: new DefinedMacro(tokens, form.define) });
  }
  return directives;
}

/** A cache entry is the header cut down to its directives, so it does not depend on our own data structures. */
export function headerDirectives(header: Uint8Array, cache: HeaderCache | undefined): Directive[] {
  const entry = cache?.get(header);
  const tokens =
    entry === undefined ? new Tokens(header, detectEncoding(header)) : new Tokens(toBytes(entry), 'utf-8');
  const forms = outline(tokens);
  const directives = readDirectives(tokens, forms);
  if (cache && entry === undefined) {
    const source = ({ first, last }: Form) => header.subarray(tokens.start[first], tokens.end[last]);
    cache.set(
      header,
      directives.map(({ form }) => `${decode(source(forms[form]), tokens.encoding)}\n`).join(''),
    );
  }
  return directives;
}
