// How much of a repository is in style.
import { partitionPoint } from '../basics/partition-point.ts';
import { EngineProblems } from '../problems/engine.ts';
import { countLines } from '../text/bytes.ts';
import type { Survey } from '../types.ts';
import { LineFate, lineFates } from './line-fates.ts';

export interface Tally {
  readonly total: number;
  readonly inStyle: number;
}

export interface Progress {
  readonly lines: Tally;
  readonly forms: Tally;
  readonly files: Tally;
}

/**
 * A line is in style when formatting would not rewrite it or add a blank line above it. Code in an off
 * region is as it should be, so it is in style. Code that does not parse is not, nor is a form that
 * another formatter would change in a way that we cannot follow.
 */
export function fileProgress(source: Uint8Array, { result, forms }: Survey): Progress {
  const broken = forms.filter((form) => form.state === 'broken');
  const totalLines = forms.at(-1)?.lines.last ?? countLines(source);
  const fates = lineFates(source, result.edits, totalLines);
  for (const { lines } of broken) fates.fill(LineFate.rewritten, lines.first, lines.last + 1);
  for (const { code, position } of result.diagnostics) {
    if (code !== EngineProblems.otherFormatterChangedTokens.code || !position) continue;
    const form = forms[partitionPoint(forms.length, (index) => forms[index].lines.last < position.line)];
    fates.fill(LineFate.rewritten, position.line, (form?.lines.last ?? totalLines) + 1);
  }
  const isRefused = forms.length === 0 && result.diagnostics.length > 0;
  if (isRefused) fates.fill(LineFate.rewritten);

  let linesInStyle = 0;
  for (let line = 1; line < fates.length; line++) if (fates[line] === LineFate.kept) linesInStyle++;
  const formsInStyle = forms.filter((form) => form.state === 'in-style' || form.state === 'off').length;
  return {
    lines: { total: totalLines, inStyle: linesInStyle },
    forms: { total: forms.length, inStyle: formsInStyle },
    files: { total: 1, inStyle: result.changed || isRefused || formsInStyle < forms.length ? 0 : 1 },
  };
}

export function sumProgress(parts: readonly Progress[]): Progress {
  const sum = (unit: keyof Progress): Tally => ({
    total: parts.reduce((count, part) => count + part[unit].total, 0),
    inStyle: parts.reduce((count, part) => count + part[unit].inStyle, 0),
  });
  return { lines: sum('lines'), forms: sum('forms'), files: sum('files') };
}

export function outOfStyle({ total, inStyle }: Tally): number {
  return total - inStyle;
}

/** To one decimal, rounded down, so that 100 means that nothing is left. */
export function percentInStyle({ total, inStyle }: Tally): number {
  return total === 0 ? 100 : Math.floor((inStyle * 1000) / total) / 10;
}

export const UNREADABLE_FILE: Progress = { ...sumProgress([]), files: { total: 1, inStyle: 0 } };
