// rebar3_format takes options from `-format` attributes and evaluates what follows `% @format`.
// This reads text and not tokens: Erlang releases disagree on where strings end, so what is inside a
// string to our scanner may be a comment or a form to the formatter's.
import { EfmtError } from '../../engine/problems/problem.ts';
import { positionIn } from '../../engine/settings/text.ts';
import { decode, detectEncoding } from '../../engine/text/encoding.ts';
import { FormatterProblems } from './problems.ts';
import { STYLE_OPTIONS } from './style-options.ts';

/** Whatever Erlang skips but a line end, in Latin-1 or UTF-8. */
const BLANK = '\\0-\\t\\v- \\x7f-\\xa0\\xc2';
const SETTING = `(?:ignore|${STYLE_OPTIONS})`;

const COMMENT = new RegExp(`@format(?<=%[${BLANK}]*@format)(?![\\w@])([^\\n]*)`, 'g');
// With nothing after it, it is erlfmt's pragma.
const PLAIN_COMMENT = new RegExp(`^(?:[ \\t]+${SETTING}[ \\t]*\\.[ \\t]*)?$`);

const FORM_START = new RegExp(`-(?<=(?:^|\\.)[${BLANK}]*-)`, 'gm');
const GAP = new RegExp(`^(?:[\\n${BLANK}]|%[^\\n]*)*`);
// An escape can spell any letter.
const NAME = /^(?:format(?![\w@])|'format'|'[^'\\]*\\)/;
// No term starts with two words, but an item of a list in a `-doc` string may.
const PROSE = /^format +[a-z]+ +[a-z]/i;
const PLAIN_ATTRIBUTE = new RegExp(
  `^(?:format|'format')\\s*(?:\\(\\s*${SETTING}\\s*\\)|${SETTING})\\s*\\.(?:\\s|$)`,
);

/** Reading no further than this after each dash keeps the time linear. */
const LONGEST_ATTRIBUTE = 4096;

/** Throws if `source` holds a directive that is more than a list of plain style options. */
export function refuseCodeIn(source: Uint8Array, formatter: string): void {
  const text = decode(source, 'latin1');
  const offset = firstComment(text) ?? firstAttribute(text);
  if (offset === undefined) return;
  const encoding = detectEncoding(source);
  const position = positionIn(decode(source, encoding), decode(source.subarray(0, offset), encoding).length);
  throw new EfmtError(
    FormatterProblems.unsafeDirective,
    `not given to ${formatter}, because line ${position.line} has a directive that is not plain style options`,
    { position },
  );
}

function firstComment(text: string): number | undefined {
  for (const { 1: rest, index } of text.matchAll(COMMENT)) if (!PLAIN_COMMENT.test(rest)) return index;
  return undefined;
}

function firstAttribute(text: string): number | undefined {
  for (const { index } of text.matchAll(FORM_START)) {
    const ahead = text.slice(index + 1, index + 1 + LONGEST_ATTRIBUTE);
    const fromName = ahead.replace(GAP, '');
    const isOutOfSight = ahead.length === LONGEST_ATTRIBUTE && fromName.length < LONGEST_ATTRIBUTE / 2;
    if (isOutOfSight) return index;
    if (!NAME.test(fromName) || PROSE.test(fromName)) continue;
    if (!PLAIN_ATTRIBUTE.test(fromName.replace(/%[^\n]*/g, ' '))) return index;
  }
  return undefined;
}
