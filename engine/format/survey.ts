import { withScratch } from '../basics/scratch.ts';
import { EngineProblems } from '../problems/engine.ts';
import type { Diagnostic } from '../problems/problem.ts';
import { FileLayout } from '../styles/file-layout.ts';
import { countLines } from '../text/bytes.ts';
import { toInput } from '../text/encoding.ts';
import type { FormatOptions, FormatResult, FormSurvey, Source, Survey } from '../types.ts';
import { FormColumn, formEnds } from './changes.ts';
import { formatFile } from './format.ts';
import { openFile } from './open-file.ts';
import { resultOf, unchanged } from './result.ts';
import type { CompiledEngine } from './wasm/compiled-engine.ts';

/** Formats a whole file, and tells form by form what that does. */
export function survey(source: Source, options: FormatOptions = {}, engine?: CompiledEngine): Survey {
  const input = toInput(source);
  const compiled = engine?.format(input, options, true);
  if (compiled) {
    const [gapRows, formRows] = compiled.rows;
    return surveyOf(input.bytes, resultOf(input, compiled.bytes, [], gapRows), formRows, () => undefined);
  }
  return withScratch(() => {
    const file = openFile(input, options);
    if (!(file instanceof FileLayout)) return { result: unchanged(input, [file]), forms: [] };
    const result = formatFile(file);
    return surveyOf(input.bytes, result, formEnds(file.tokens, file.forms, file.off), (index) =>
      file.fault(index),
    );
  });
}

function surveyOf(
  source: Uint8Array,
  result: FormatResult,
  formRows: ArrayLike<number>,
  faultOf: (index: number) => Diagnostic | undefined,
): Survey {
  const { edits } = result;
  const forms: FormSurvey[] = [];
  let taken = 0;
  // A file of comments alone counts as one form.
  const count = Math.max(formRows.length / FormColumn.Count, source.length > 0 ? 1 : 0);
  for (let index = 0; index < count; index++) {
    const row = index * FormColumn.Count;
    const isLast = index === count - 1;
    const from = taken;
    while (taken < edits.length && (isLast || edits[taken].start < formRows[row + FormColumn.End])) taken++;
    const last = isLast ? countLines(source) : formRows[row + FormColumn.LastLine];
    const first = Math.min((forms.at(-1)?.lines.last ?? 0) + 1, last);
    let state: FormSurvey['state'] = taken > from ? 'unformatted' : 'in-style';
    const fault = faultOf(index);
    if (fault)
      state = fault.code === EngineProblems.otherFormatterChangedTokens.code ? 'unformatted' : 'broken';
    else if (taken === from && formRows[row + FormColumn.IsOff]) state = 'off';
    forms.push({ lines: { first, last }, state, edits: edits.slice(from, taken) });
  }
  return { result, forms };
}
