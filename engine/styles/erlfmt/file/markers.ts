// erlfmt's ignore comments and pragmas, which count only among the comments that lead a form.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../../syntax/tokens/tokens.ts';
import { Byte } from '../../../text/ascii.ts';
import { spells } from '../../../text/characters.ts';
import { trimmedEnd } from '../tree/comments.ts';
import type { Parts } from './parts.ts';

enum Marker {
  None,
  Ignore,
  Begin,
  End,
}

/** 1 for each form that is to be copied, or nothing if the file has no marker. */
export function ignoredForms(parts: Parts): Uint8Array | null {
  if (!hasMarker(parts.tokens)) return null;
  const ignored = new Uint8Array(parts.forms.length);
  let isInRegion = false;
  for (let index = 0; index < parts.forms.length; index++) {
    const leads = parts.leads(index);
    // erlfmt refuses a file with markers that do not pair up. Here each still does what it says.
    for (let i = 0; i < leads.length; i++) {
      const marker = markerOf(parts.tokens, leads[i]);
      if (marker === Marker.Ignore) ignored[index] = 1;
      else if (marker !== Marker.None) isInRegion = marker === Marker.Begin;
    }
    if (isInRegion) ignored[index] = 1;
  }
  return ignored;
}

function hasMarker(tokens: Tokens): boolean {
  for (let at = tokens.kind.indexOf(Tok.Comment); at >= 0; at = tokens.kind.indexOf(Tok.Comment, at + 1))
    if (markerOf(tokens, at) !== Marker.None) return true;
  return false;
}

function markerOf(tokens: Tokens, comment: number): Marker {
  const bytes = tokens.bytes;
  const end = trimmedEnd(tokens, comment);
  let at = tokens.start[comment];
  while (at < end && (bytes[at] === Byte.Percent || bytes[at] === Byte.Space)) at++;
  if (at === end || bytes[at] !== Byte.LowerE) return Marker.None;
  if (!spells(bytes, at, 'erlfmt:ignore') && !spells(bytes, at, 'erlfmt-ignore')) return Marker.None;
  at += 'erlfmt:ignore'.length;
  if (endsWord(bytes, at, end, '')) return Marker.Ignore;
  if (endsWord(bytes, at, end, '-begin')) return Marker.Begin;
  return endsWord(bytes, at, end, '-end') ? Marker.End : Marker.None;
}

function endsWord(bytes: Uint8Array, at: number, end: number, rest: string): boolean {
  if (!spells(bytes, at, rest)) return false;
  const after = at + rest.length;
  return after === end || bytes[after] === Byte.Space || bytes[after] === Byte.Percent;
}

/** Whether a comment that leads the first form holds `pragma`, anywhere. */
export function hasPragma(parts: Parts, pragma: string): boolean {
  if (parts.forms.length === 0) return false;
  const tokens = parts.tokens;
  const leads = parts.leads(0);
  for (let i = 0; i < leads.length; i++) {
    const text = tokens.bytes.subarray(tokens.start[leads[i]], tokens.end[leads[i]]);
    for (let at = text.indexOf(Byte.AtSign); at >= 0; at = text.indexOf(Byte.AtSign, at + 1))
      if (spells(text, at, pragma)) return true;
  }
  return false;
}
