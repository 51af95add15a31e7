// The forms and stretches whose layout a change can have altered. Nothing else is parsed.
import { unquoted } from '../syntax/macros/definition.ts';
import type { Form } from '../syntax/outline.ts';
import { Tok } from '../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../syntax/tokens/tokens.ts';
import { type Comparison, NOWHERE } from './change/comparison.ts';
import type { Version } from './change/version.ts';

export enum Reach {
  None,
  /** Its own text is the same, but its layout depends on something that changed. */
  Indirect,
  Edited,
}

export function formsReached(now: Version, comparison: Comparison): Reach[] {
  const { lineOrigins, moves } = comparison;
  const { file } = now;
  const reach = file.forms.map((form) => {
    const source = comparison.originOf(form.index);
    if (!source) return Reach.Edited;
    const { base, index: origin } = source;
    if (now.formTexts[form.index] !== base.formTexts[origin]) return Reach.Edited;
    if (lineOrigins.subarray(...now.lineSpan(form)).includes(NOWHERE)) return Reach.Edited;
    const depends =
      moves.has(form.index) ||
      file.reader.readsTerms ||
      base.file.reader.readsTerms ||
      file.style.alignedConstants.get(form.index)?.bodyColumn !==
        base.file.style.alignedConstants.get(origin)?.bodyColumn ||
      leftOffRegion(now, form, base, base.file.forms[origin]);
    return depends ? Reach.Indirect : Reach.None;
  });
  for (const user of macroUsers(now, changedMacros(now, comparison, reach))) reach[user] ||= Reach.Indirect;
  return reach;
}

export function stretchesReached(now: Version, comparison: Comparison, forms: Reach[]): boolean[] {
  const { base, formOrigins, lineOrigins } = comparison;
  const { file } = now;
  // The blank lines above a function depend on the last form that is not a constant.
  let followsChange = false;
  return Array.from({ length: forms.length + 1 }, (_, index) => {
    const above = index > 0 ? formOrigins[index - 1] : -1;
    const below = index < forms.length ? formOrigins[index] : base.file.forms.length;
    const isNewPairing = Boolean(forms[index - 1]) || below !== above + 1;
    followsChange = isNewPairing || (followsChange && file.style.alignedConstants.has(index - 1));
    if (followsChange || forms[index] || now.stretchText(index) !== base.stretchText(below)) return true;
    const stretch = file.stretchAbove(index);
    const lines = lineOrigins.subarray(
      file.tokens.gapLine(stretch.first),
      file.tokens.line[stretch.last] + 1,
    );
    return lines.includes(NOWHERE) || leftOffRegion(now, stretch, base, base.file.stretchAbove(below));
  });
}

function leftOffRegion(now: Version, gaps: TokenRange, base: Version, baseGaps: TokenRange): boolean {
  if (base.file.off.isEmpty) return false;
  for (let at = 0; at <= gaps.last - gaps.first; at++) {
    if (base.file.off.has(baseGaps.first + at) && !now.file.off.has(gaps.first + at)) return true;
  }
  return false;
}

function definedName(tokens: Tokens, { define }: Form): string[] {
  return define ? [unquoted(tokens.text(define.name))] : [];
}

function changedMacros(now: Version, { base, formOrigins }: Comparison, reach: Reach[]): Set<string> {
  const kept = new Set(formOrigins.filter((_, index) => reach[index] !== Reach.Edited));
  const edited = now.file.forms.filter(({ index }) => reach[index] === Reach.Edited);
  const gone = base.file.forms.filter(({ index }) => !kept.has(index));
  return new Set([
    ...edited.flatMap((form) => definedName(now.file.tokens, form)),
    ...gone.flatMap((form) => definedName(base.file.tokens, form)),
  ]);
}

/** The forms that call one of `names`, directly or through other macros. */
function macroUsers({ file: { tokens, forms } }: Version, names: Set<string>): number[] {
  if (names.size === 0) return [];
  const callers = new Map<string, Form[]>();
  for (const form of forms) {
    for (let at = form.first; at < form.last; at++) {
      if (tokens.kind[at] !== Tok.Question) continue;
      const name = unquoted(tokens.text(tokens.skipComments(at + 1)));
      const known = callers.get(name) ?? [];
      if (known.push(form) === 1) callers.set(name, known);
    }
  }
  const users: number[] = [];
  // The loop also visits the names that it adds.
  for (const name of names) {
    for (const form of callers.get(name) ?? []) {
      users.push(form.index);
      for (const defined of definedName(tokens, form)) names.add(defined);
    }
  }
  return users;
}
