// Which edited form was which before? A line diff alone cannot tell: it gives a new function the
// last lines of its neighbour whenever the two end alike.
import { type Form, functionArity } from '../../syntax/outline.ts';
import { isName } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';
import { type Version, withoutBlanks } from './version.ts';

/** Each shared line scores 1, so a body that got a new head outweighs a wrapper that took the old one. */
const SAME_NAME = 0.5;
const SAME_SIGNATURE = 1.25;
/** What more forms than this have in common tells none of them apart. */
const MAX_HOLDERS = 8;
const SAYS_NOTHING = /^(?:end|[^\w])*$/;

interface Traits {
  readonly names: readonly (readonly [name: string, score: number])[];
  readonly lines: readonly string[];
}

interface Pair {
  readonly before: number;
  readonly after: number;
  score: number;
  isNamesake: boolean;
}

function namesOf(tokens: Tokens, form: Form): Traits['names'] {
  const found: string[] = [];
  for (let at = form.first; at <= form.last && found.length < 2; at++) {
    if (isName(tokens.kind[at])) found.push(tokens.text(at));
  }
  // A line feed keeps these apart from lines.
  if (form.attribute !== '') {
    const isList = form.attribute.startsWith('export');
    return [
      [`\n-${found.join(' ')}`, SAME_SIGNATURE],
      ...(isList ? [[`\n-${found[0]}`, SAME_NAME] as const] : []),
    ];
  }
  return [
    [`\n${found[0]}`, SAME_NAME],
    [`\n${found[0]}/${functionArity(tokens, form)}`, SAME_SIGNATURE],
  ];
}

/** A function's name and arity, or an attribute's first two names. */
export function signatureOf(tokens: Tokens, form: Form): string {
  return namesOf(tokens, form).find(([, score]) => score === SAME_SIGNATURE)?.[0] ?? '';
}

/** Without blanks, and without those that any form might have. */
export function tellingLines(formText: string): string[] {
  return withoutBlanks(formText)
    .split('\n')
    .filter((line) => !SAYS_NOTHING.test(line));
}

function traitsOf({ file, formTexts }: Version, forms: readonly Form[]): Traits[] {
  return forms.map((form) => ({
    names: namesOf(file.tokens, form),
    lines: tellingLines(formTexts[form.index]),
  }));
}

/** Best first. */
function candidates(before: readonly Traits[], after: readonly Traits[]): Pair[] {
  const holders = new Map<string, number[]>();
  for (const [index, { names, lines }] of before.entries()) {
    for (const trait of new Set([...lines, ...names.map(([name]) => name)])) {
      const known = holders.get(trait) ?? [];
      if (known.push(index) === 1) holders.set(trait, known);
    }
  }
  const all = after.flatMap(({ names, lines }, index) => {
    const pairs = new Map<number, Pair>();
    for (const [trait, score] of [...names, ...lines.map((line) => [line, 1] as const)]) {
      const known = holders.get(trait) ?? [];
      for (const holder of known.length > MAX_HOLDERS ? [] : known) {
        const pair = pairs.get(holder) ?? { before: holder, after: index, score: 0, isNamesake: false };
        pair.score += score;
        pair.isNamesake ||= trait[0] === '\n';
        pairs.set(holder, pair);
      }
    }
    return [...pairs.values()].filter(
      (pair) => pair.isNamesake || 3 * pair.score >= Math.min(lines.length, before[pair.before].lines.length),
    );
  });
  return all.sort((a, b) => b.score - a.score);
}

/** For each of `forms`, writes into `origins` which of `baseForms` it descends from. New ones are skipped. */
export function pairForms(
  base: Version,
  baseForms: readonly Form[],
  now: Version,
  forms: readonly Form[],
  origins: Int32Array,
): void {
  if (baseForms.length === 0 || forms.length === 0) return;
  const before = traitsOf(base, baseForms);
  const after = traitsOf(now, forms);
  const unclaimed = new Map<string, number>();
  const count = (lines: readonly string[], by: number) => {
    for (const line of lines) unclaimed.set(line, (unclaimed.get(line) ?? 0) + by);
  };
  for (const { lines } of before) count(lines, 1);
  const pairs = candidates(before, after);
  const inherited = new Set<number>();
  const settled = new Set<number>();
  const join = (pair: Pair) => {
    origins[forms[pair.after].index] = baseForms[pair.before].index;
    inherited.add(pair.before);
    settled.add(pair.after);
    count(after[pair.after].lines, -1);
  };
  for (const pair of pairs) if (!settled.has(pair.after) && !inherited.has(pair.before)) join(pair);

  // A form that was split has further heirs. Unlike copies, they consist of lines that the first gave up.
  for (const pair of pairs) {
    if (settled.has(pair.after)) continue;
    settled.add(pair.after);
    const { lines } = after[pair.after];
    if (2 * lines.filter((line) => (unclaimed.get(line) ?? 0) > 0).length > lines.length) join(pair);
  }
}
