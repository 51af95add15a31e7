// Code that one change takes out of some files, and perhaps puts into another.
import { withScratch } from '../basics/scratch.ts';
import { signatureOf, tellingLines } from '../scope/change/pair-forms.ts';
import { groupConstants } from '../styles/constants.ts';
import type { Form } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import type { Tokens } from '../syntax/tokens/tokens.ts';
import type { Source } from '../types.ts';
import { type Scanned, scan } from './form-texts.ts';

/** Tells whether a form is still in `after`: as it was, or under its name and with most of its lines. */
function survivalIn(after: Scanned): (tokens: Tokens, form: Form, text: string) => boolean {
  const texts = new Set(after.texts);
  const bySignature = new Map(after.forms.map((form) => [signatureOf(after.tokens, form), form.index]));
  return (tokens, form, text) => {
    if (texts.has(text)) return true;
    const namesake = bySignature.get(signatureOf(tokens, form));
    if (namesake === undefined) return false;
    const kept = new Set(tellingLines(after.texts[namesake]));
    const lines = tellingLines(text);
    return 2 * lines.filter((line) => kept.has(line)).length > lines.length;
  };
}

/** The forms of `before` that `after` no longer has, with their comments. `after` is absent for a deleted file. */
export function removedCode(before: Source, after: Source | undefined): Uint8Array {
  return withScratch(() => {
    const survives = survivalIn(scan(after ?? ''));
    const { tokens, forms, texts } = scan(before);
    const isRemoved = (form: Form) =>
      tokens.kind[form.last] === Tok.FullStop && !survives(tokens, form, texts[form.index]);
    // Whether a constant was in style shows only beside the others of its group.
    const groups = groupConstants(tokens, forms);
    const thinned = new Set(forms.filter(isRemoved).flatMap(({ index }) => groups.get(index) ?? []));
    const taken = forms.filter((form) => {
      const group = groups.get(form.index);
      return group ? thinned.has(group) : isRemoved(form);
    });
    const endOf = ({ last }: Form) =>
      tokens.end[
        tokens.kind[last + 1] === Tok.Comment && tokens.lineEndsBefore(last + 1) === 0 ? last + 1 : last
      ];
    const pieces = taken.flatMap((form, at) => [
      Buffer.from(at > 0 && taken[at - 1].index < form.index - 1 ? '\n' : ''),
      tokens.bytes.subarray(form.index > 0 ? endOf(forms[form.index - 1]) : tokens.gapStart(0), endOf(form)),
    ]);
    return new Uint8Array(Buffer.concat([...pieces, Buffer.from(taken.length > 0 ? '\n' : '')]));
  });
}
