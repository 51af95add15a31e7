// Which form of another formatter's output is which of its input.
import { type Form, outline } from '../../syntax/outline.ts';
import { isName, isRecentKeyword, Tok } from '../../syntax/tokens/token-kind.ts';
import { Tokens } from '../../syntax/tokens/tokens.ts';
import { detectEncoding, toBytes } from '../../text/encoding.ts';
import { matchLines } from '../../text/line-diff.ts';

export interface Forms {
  readonly tokens: Tokens;
  readonly forms: readonly Form[];
}

export function readForms(bytes: Uint8Array): Forms {
  const tokens = new Tokens(toBytes(bytes), detectEncoding(bytes));
  return { tokens, forms: outline(tokens) };
}

/** A form's names and integers, which no rewrite of the closed list alters. */
function fingerprints({ tokens, forms }: Forms): string[] {
  return forms.map(({ first, last }) => {
    const words: string[] = [];
    for (let at = first; at <= last; at++) {
      const kind = tokens.kind[at];
      if (isName(kind) || isRecentKeyword(kind) || kind === Tok.Integer) words.push(tokens.text(at));
    }
    return words.join(' ').replace(/['\r]/g, '');
  });
}

/** Whether `output` can be a formatter's version of `source`. */
export function sharesAForm(source: Uint8Array, output: Uint8Array): boolean {
  const theirs = new Set(fingerprints(readForms(output)));
  return fingerprints(readForms(source)).some((form) => theirs.has(form));
}

/** For each of our forms, theirs. */
export function twinForms(ours: Forms, theirs: Forms): (Form | undefined)[] {
  return Array.from(matchLines(fingerprints(theirs), fingerprints(ours)), (index) => theirs.forms[index]);
}
