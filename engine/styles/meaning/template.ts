// rebar3 and relx expand `{{name}}` in templates, which are otherwise Erlang. There `{{` always opens a tag.
import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import { CharClass, LATIN1_CLASSES, spells } from '../../text/characters.ts';
import type { Gaps } from '../gaps/gaps.ts';

const NO_TAG = -1;
/** What may follow `{{` to say which kind of tag it is. */
const MARKS = '{&#^/>';

/** Whether the text has a tag, be it in a string or a comment, and no `{{` in its code is anything else. */
export function isTemplate(tokens: Tokens): boolean {
  const kind = tokens.kind;
  let hasPair = false;
  for (let at = 1; at < tokens.count; at++) {
    if (kind[at] !== Tok.OpenBrace || kind[at - 1] !== Tok.OpenBrace) continue;
    hasPair = true;
    const start = tokens.start[at - 1];
    if (tokens.start[at] === start + 1 && endOfTag(tokens.bytes, start) === NO_TAG) return false;
  }
  for (let at = 0; hasPair && at < tokens.bytes.length; at++)
    if (endOfTag(tokens.bytes, at) !== NO_TAG) return true;
  return false;
}

/** In a template: alters gaps `first` to `last` so that no tag is made, changed or given a third brace. */
export function keepTags(gaps: Gaps, first: number, last: number): void {
  const tokens = gaps.tokens;
  const kind = tokens.kind;
  for (let gap = first; gap <= last; gap++) {
    if (kind[gap] !== Tok.OpenBrace || kind[gap - 1] !== Tok.OpenBrace) continue;
    const end = endOfTag(tokens.bytes, tokens.start[gap - 1]);
    if (end === NO_TAG) keepApart(gaps, gap);
    else {
      for (; gap < last && tokens.start[gap] < end; gap++) gaps.keep(gap, gap);
      if (kind[gap] === Tok.CloseBrace) keepApart(gaps, gap);
    }
  }
}

/** Whether a template engine finds the same in both texts: each `{{`, with the tag that it opens. */
export function haveSameTags(one: Uint8Array, other: Uint8Array): boolean {
  return tagsIn(one) === tagsIn(other);
}

function tagsIn(bytes: Uint8Array): string {
  let tags = '';
  for (let start = 0; start + 1 < bytes.length; start++) {
    if (bytes[start] !== Byte.OpenBrace || bytes[start + 1] !== Byte.OpenBrace) continue;
    const end = endOfTag(bytes, start);
    for (let at = start; at < end; at++) tags += String.fromCharCode(bytes[at]);
    tags += end !== NO_TAG && end < bytes.length && bytes[end] === Byte.CloseBrace ? '}\n' : '\n';
  }
  return tags;
}

function keepApart(gaps: Gaps, gap: number): void {
  if (gaps.text(gap) === '' && gaps.tokens.gapText(gap) !== '') gaps.set(gap, 0, 1);
}

/** The offset after `{{name}}`, `{{{name}}}`, `{{ a.b }}`, `{{#name}}` or `{{! note }}`, if one starts at `start`. */
function endOfTag(bytes: Uint8Array, start: number): number {
  if (start + 4 >= bytes.length || bytes[start] !== Byte.OpenBrace || bytes[start + 1] !== Byte.OpenBrace)
    return NO_TAG;
  if (spells(bytes, start + 2, '!')) return endOfNote(bytes, start);
  let at = skipSpaces(bytes, MARKS.includes(String.fromCharCode(bytes[start + 2])) ? start + 3 : start + 2);
  const name = at;
  while (at < bytes.length && isNameByte(bytes[at])) at++;
  if (at === name) return NO_TAG;
  at = skipSpaces(bytes, at);
  const close = bytes[start + 2] === Byte.OpenBrace ? '}}}' : '}}';
  return spells(bytes, at, close) ? at + close.length : NO_TAG;
}

/** Stopping at the next brace keeps the search linear. */
function endOfNote(bytes: Uint8Array, start: number): number {
  for (let at = start + 3; at < bytes.length && bytes[at] !== Byte.OpenBrace; at++)
    if (spells(bytes, at, '}}')) return at + 2;
  return NO_TAG;
}

function skipSpaces(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] === Byte.Space) at++;
  return at;
}

function isNameByte(byte: number): boolean {
  return LATIN1_CLASSES[byte] >= CharClass.AtSign || byte === Byte.Dot || byte === Byte.Minus;
}
