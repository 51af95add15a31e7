import { FileLayout } from './file-layout.ts';
import { openFile } from './open-file.ts';
import { renderChecked, resultOf, unchanged } from './result.ts';
import { withScratch } from './scratch.ts';
import { toInput } from './text/encoding.ts';
import type { FormatOptions, FormatResult, Source } from './types.ts';

/** Formats a whole file. */
export function format(source: Source, options: FormatOptions = {}): FormatResult {
  const input = toInput(source);
  const compiled = options.compiled?.format(input, options);
  if (compiled) return resultOf(input, compiled.bytes, []);
  return withScratch(() => {
    const file = openFile(input, options);
    return file instanceof FileLayout ? formatFile(file) : unchanged(input, [file]);
  });
}

/** @internal Keeps the layout's types out of the package. */
export function formatFile(file: FileLayout): FormatResult {
  file.layOutAll();
  const diagnostics = file.forms.flatMap(({ index }) => file.fault(index) ?? []);
  return resultOf(file.tokens, renderChecked(file.wanted), diagnostics);
}
