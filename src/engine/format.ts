import { FileLayout } from './file-layout.ts';
import { openFile, toInput } from './open-file.ts';
import type { Diagnostic } from './problems/problem.ts';
import { renderChecked, resultOf, unchanged } from './result.ts';
import { withScratch } from './scratch.ts';
import { Byte } from './syntax/ascii.ts';
import type { FormatOptions, FormatResult, FormSurvey, Source, Survey } from './types.ts';

/** Formats a whole file. */
export function format(source: Source, options: FormatOptions = {}): FormatResult {
  const input = toInput(source);
  return withScratch(() => {
    const file = openFile(input, options);
    return file instanceof FileLayout ? formatFile(file) : unchanged(input, [file]);
  });
}

/** @internal Keeps the layout's types out of the package. */
export function formatFile(file: FileLayout): FormatResult {
  const diagnostics: Diagnostic[] = [];
  for (let index = 0; index < file.forms.length; index++) {
    const fault = file.fault(index);
    if (fault) diagnostics.push(fault);
    file.layOutStretchAbove(index);
  }
  file.layOutStretchAbove(file.forms.length);
  return resultOf(file.tokens, renderChecked(file.wanted), diagnostics);
}

/** Formats a whole file, and tells form by form what that does. */
export function survey(source: Source, options: FormatOptions = {}): Survey {
  const input = toInput(source);
  return withScratch(() => {
    const file = openFile(input, options);
    return file instanceof FileLayout ? surveyFile(file) : { result: unchanged(input, [file]), forms: [] };
  });
}

function surveyFile(file: FileLayout): Survey {
  const result = formatFile(file);
  const { tokens } = file;
  const { edits } = result;
  const lastLine = tokens.line[tokens.count] - (tokens.bytes.at(-1) === Byte.LineFeed ? 1 : 0);
  const forms: FormSurvey[] = [];
  let taken = 0;
  // A file of comments alone counts as one form.
  const count = Math.max(file.forms.length, tokens.bytes.length > 0 ? 1 : 0);
  for (let index = 0; index < count; index++) {
    const form = file.forms[index];
    const isLast = index === count - 1;
    const from = taken;
    while (taken < edits.length && (isLast || edits[taken].start < tokens.end[form.last])) taken++;
    const last = isLast ? lastLine : tokens.endLine[form.last];
    const first = Math.min((forms.at(-1)?.lines.last ?? 0) + 1, last);
    let state: FormSurvey['state'] = taken > from ? 'unformatted' : 'in-style';
    if (form && file.fault(index)) state = 'broken';
    else if (form && taken === from && file.off.covers(form)) state = 'off';
    forms.push({ lines: { first, last }, state, edits: edits.slice(from, taken) });
  }
  return { result, forms };
}
