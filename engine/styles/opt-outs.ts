// The opt-outs of erlfmt and rebar3_format, so that switching never mangles a table someone aligned.

import type { Form } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../syntax/tokens/tokens.ts';
import { Byte } from '../text/ascii.ts';
import { decode } from '../text/encoding.ts';
import type { Draft } from './draft.ts';

const IGNORE = /^%[%\s]*erlfmt[:-]ignore(?:[:-](begin|end))?(?![\w-])/;
const WHOLE_FILE = /^%[%\s]*(?:@noformat\b|@format\s+ignore\b)/;

const ANY_OPT_OUT = /erlfmt|@(?:no)?format|format[\s(\x80-\xff]*ignore/;

/** False only where `freezeOptOuts` would find nothing. It needs no tokens. */
export function mayOptOut(bytes: Uint8Array): boolean {
  return ANY_OPT_OUT.test(decode(bytes, 'latin1'));
}

function ignoresFile(tokens: Tokens, form: Form): boolean {
  if (form.attribute !== 'format') return false;
  return /^-\s*format\s*\(?\s*ignore\s*\)?\s*\.$/.test(
    tokens.slice(tokens.start[form.first], tokens.end[form.last]),
  );
}

/** Comments that start with `@` or `e`, found without decoding the others. */
function possibleOptOuts({ bytes, kind, start, count }: Tokens): number[] {
  const found: number[] = [];
  for (let index = 0; index < count; index++) {
    if (kind[index] !== Tok.Comment) continue;
    let at = start[index];
    while (bytes[at] === Byte.Percent || bytes[at] === Byte.Space || bytes[at] === Byte.Tab) at++;
    if (bytes[at] === Byte.AtSign || bytes[at] === Byte.LowerE) found.push(index);
  }
  return found;
}

export function freezeOptOuts({ tokens, forms, off }: Draft): void {
  if (!mayOptOut(tokens.bytes)) return;
  for (const { first, last } of otherOptOuts(tokens, forms)) off.freeze(first, last);
}

/** Returns the ranges of gaps that comments and attributes opt out. */
function otherOptOuts(tokens: Tokens, forms: readonly Form[]): TokenRange[] {
  const wholeFile = [{ first: 0, last: tokens.count }];
  if (forms.some((form) => ignoresFile(tokens, form))) return wholeFile;
  const ranges: TokenRange[] = [];
  let begin = -1;
  let formIndex = 0;
  for (const at of possibleOptOuts(tokens)) {
    const text = tokens.text(at);
    if (WHOLE_FILE.test(text)) return wholeFile;
    const match = IGNORE.exec(text);
    if (!match) continue;
    while (formIndex < forms.length && forms[formIndex].last < at) formIndex++;
    const form = forms[formIndex];
    if (match[1] === 'begin') begin = begin < 0 ? at : begin;
    else if (match[1] === 'end') {
      if (begin >= 0) ranges.push({ first: begin + 1, last: at });
      begin = -1;
    } else if (form && form.last !== ranges.at(-1)?.last) {
      // Inside a form, the whole of that form is spared.
      ranges.push({ first: Math.min(at, form.first) + 1, last: form.last });
    }
  }
  if (begin >= 0) ranges.push({ first: begin + 1, last: tokens.count });
  return ranges;
}
