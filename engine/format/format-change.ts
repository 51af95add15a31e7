import { Baseline } from '../scope/change/baseline.ts';
import { Comparison, NOWHERE } from '../scope/change/comparison.ts';
import { Touched } from '../scope/change/touched.ts';
import { Version } from '../scope/change/version.ts';
import { choose } from '../scope/choose.ts';
import { FileLayout } from '../styles/file-layout.ts';
import { Tokens } from '../syntax/tokens/tokens.ts';
import { sameBytes, toInput } from '../text/encoding.ts';
import type { FormatOptions, FormatResult, LineRange, Source } from '../types.ts';
import { donorsOf } from './donors.ts';
import { formatFile } from './format.ts';
import { openFile } from './open-file.ts';
import { renderChecked, resultOf, unchanged } from './result.ts';

const MAX_ROUNDS = 12;

/**
 * Formats what `after` changes, and as little else as it can. `before` is absent for a new file.
 * For a merge it lists the parents' texts, and only what differs from all of them counts.
 */
export function formatChange(
  before: Source | readonly Source[] | undefined,
  after: Source,
  givenOptions: FormatOptions = {},
): FormatResult {
  const options = { ...givenOptions, otherOptOuts: givenOptions.otherOptOuts ?? true };
  const input = toInput(after);
  const parents = (before === undefined ? [] : [before].flat()).map(toInput);
  if (parents.some(({ bytes }) => sameBytes(bytes, input.bytes))) return unchanged(input, []);
  const file = openFile(input, options);
  if (!(file instanceof FileLayout)) return unchanged(input, [file]);
  const bases = parents
    .map((parent) => openFile(parent, options, file.tokens))
    .filter((base) => base instanceof FileLayout)
    .map((base) => new Baseline(base));
  const otherFiles = donorsOf(options);
  if (bases.length === 0) {
    const nothing = new Baseline(new FileLayout(new Tokens(new Uint8Array(), 'utf-8'), [], {}));
    const hasMovedCode = () => Comparison.of(nothing, new Version(file), otherFiles).moves.size > 0;
    // For a new file, the long way differs only in the blank lines around broken forms.
    const whole = otherFiles().length > 0 && hasMovedCode() ? undefined : formatFile(file);
    if (whole?.diagnostics.length === 0) return whole;
    bases.push(nothing);
  }

  const chooseIn = (layout: FileLayout) => {
    const now = new Version(layout);
    const comparisons = bases.map((base) => Comparison.of(base, now, otherFiles));
    return choose(now, new Touched(layout.tokens, comparisons));
  };
  const { gaps, diagnostics } = chooseIn(file);

  // Our edits alter what differs from the base, so a second run could find more. Ending on the first
  // text that comes up again ensures that it does not, even if two layouts were to alternate.
  const seen = [input.bytes];
  const firstOutcome = renderChecked(gaps);
  let outcome = firstOutcome;
  while (outcome instanceof Uint8Array) {
    const bytes = outcome;
    if (seen.some((earlier) => sameBytes(earlier, bytes))) break;
    // Another formatter may never settle, and then further rounds only make it worse.
    if (seen.push(bytes) > MAX_ROUNDS) return resultOf(file.tokens, firstOutcome, diagnostics);
    const next = openFile({ bytes, encoding: input.encoding }, options, file.tokens);
    if (next instanceof FileLayout) outcome = renderChecked(chooseIn(next).gaps);
  }
  return resultOf(file.tokens, outcome, diagnostics);
}

/** Formats some lines so that they fit the lines around them. */
export function formatLines(
  source: Source,
  ranges: readonly LineRange[],
  options: FormatOptions = {},
): FormatResult {
  const input = toInput(source);
  const file = openFile(input, options);
  if (!(file instanceof FileLayout)) return unchanged(input, [file]);
  const base = new Baseline(file);
  const comparison = new Comparison(base, base);
  const { formOrigins, lineOrigins, lineTwins } = comparison;
  formOrigins.set([...file.forms.keys()]);
  lineOrigins.set([...base.lines.keys()]);
  for (const { first, last } of ranges) lineOrigins.fill(NOWHERE, Math.max(first, 1), Math.max(last + 1, 0));
  lineTwins.set(lineOrigins);
  const { gaps, diagnostics } = choose(base, new Touched(file.tokens, [comparison], true));
  return resultOf(file.tokens, renderChecked(gaps), diagnostics);
}
