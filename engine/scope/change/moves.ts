// A form that was only moved is not new code. Rewriting it would hide it from `git blame -C`.
import type { Form } from '../../syntax/outline.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import type { Baseline } from './baseline.ts';
import { signatureOf, tellingLines } from './pair-forms.ts';
import type { Version } from './version.ts';

/** A form of a text before the change. */
export interface Origin {
  readonly base: Baseline;
  readonly index: number;
}

/** Fewer lines in common than this make no edited form the heir of one that stood elsewhere. */
const MIN_SHARED_LINES = 2;

/** Forms that left their place, by their text and by what they define. */
export class Departed {
  private readonly byText = new Map<string, number>();
  private readonly bySignature = new Map<string, number>();

  constructor(
    tokens: Tokens,
    forms: readonly Form[],
    private readonly texts: readonly string[],
  ) {
    for (const form of forms) {
      this.byText.set(texts[form.index], form.index);
      this.bySignature.set(signatureOf(tokens, form), form.index);
    }
  }

  withText(text: string): number | undefined {
    return this.byText.get(text);
  }

  /** One with the same name that most of the form's lines come from. */
  editedInto(now: Version, form: Form): number | undefined {
    const index = this.bySignature.get(signatureOf(now.file.tokens, form));
    if (index === undefined) return undefined;
    const old = new Set(tellingLines(this.texts[index]));
    const lines = tellingLines(now.formTexts[form.index]);
    const shared = lines.filter((line) => old.has(line)).length;
    return shared >= MIN_SHARED_LINES && 2 * shared > lines.length ? index : undefined;
  }
}

/** Where forms may have come from. It is laid out only if one did. */
export interface Donor {
  readonly departed: Departed;
  open(): Baseline | undefined;
}

export function findOrigin(now: Version, form: Form, donors: readonly Donor[]): Origin | undefined {
  const searches = [
    (departed: Departed) => departed.withText(now.formTexts[form.index]),
    (departed: Departed) => departed.editedInto(now, form),
  ];
  for (const search of searches) {
    for (const donor of donors) {
      const index = search(donor.departed);
      const base = index === undefined ? undefined : donor.open();
      if (base && index !== undefined) return { base, index };
    }
  }
  return undefined;
}
