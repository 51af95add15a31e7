// `{erlfmt, [...]}`, read as its rebar3 plugin reads it.
import { decode } from '../text/encoding.ts';
import type { FormatOptions } from '../types.ts';
import { isSet, valuesOf } from './properties.ts';
import type { RebarFormatter } from './rebar-formatter.ts';

export function erlfmtOptions(erlfmt?: RebarFormatter): { printWidth?: number; requirePragma?: boolean } {
  if (!erlfmt?.entry) return {};
  const width = valuesOf('print_width', erlfmt.entry).at(-1);
  const requirePragma = isSet('require_pragma', erlfmt.entry) || undefined;
  if (!width) return { requirePragma };
  const isValid = width.kind === 'integer' && width.number > 0;
  return isValid
    ? { printWidth: width.number, requirePragma }
    : erlfmt.refuse('print_width', 'a whole number, 1 or more');
}

/** True only where that is plain without parsing. The engine knows where the pragma must stand. */
export function lacksPragma({ requirePragma }: FormatOptions, content: Uint8Array): boolean {
  return requirePragma === true && !decode(content, 'latin1').includes('@format');
}

/** With no `files` the plugin takes a short list of its own, but we take every Erlang file. */
export function whyErlfmtSkips(
  erlfmt: RebarFormatter | undefined,
  path: string,
): 'excluded' | 'not-included' | undefined {
  if (!erlfmt) return undefined;
  if (erlfmt.matches('exclude_files', path)) return 'excluded';
  return erlfmt.matches('files', path) || erlfmt.wildcards('files').length === 0 ? undefined : 'not-included';
}
