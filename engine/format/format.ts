import { withScratch } from '../basics/scratch.ts';
import { FileLayout } from '../styles/file-layout.ts';
import { toInput } from '../text/encoding.ts';
import type { FormatOptions, FormatResult, Source } from '../types.ts';
import { openFile } from './open-file.ts';
import { renderChecked, resultOf, unchanged } from './result.ts';
import type { CompiledEngine } from './wasm/compiled-engine.ts';

/** Formats a whole file. `engine` gives the same result sooner. */
export function format(source: Source, options: FormatOptions = {}, engine?: CompiledEngine): FormatResult {
  const input = toInput(source);
  const compiled = engine?.format(input, options);
  if (compiled) return resultOf(input, compiled.bytes, []);
  return withScratch(() => {
    const file = openFile(input, options);
    return file instanceof FileLayout ? formatFile(file) : unchanged(input, [file]);
  });
}

export function formatFile(file: FileLayout): FormatResult {
  const gaps = file.layOutAll();
  const diagnostics = file.forms.flatMap(({ index }) => file.fault(index) ?? []);
  return resultOf(file.tokens, renderChecked(gaps), diagnostics);
}
