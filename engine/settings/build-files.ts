// What a folder's rebar.config and Emakefile say of efmt's options and of headers.

import { EfmtError } from '../problems/problem.ts';
import { joinPath } from '../syntax/headers/search.ts';
import { SettingsProblems } from './problems.ts';
import { isSet, itemsOf, valuesOf } from './properties.ts';
import { excludePattern } from './regex.ts';
import type { TermFile } from './term-file.ts';
import type { Term } from './terms.ts';
import { requireReadable } from './text.ts';

/** `{efmt, [...]}`. Its `parallel` needs no reading: threads are used whenever they help. */
export interface EfmtEntry {
  readonly defaultOff: boolean;
  readonly allowPartialFailure: boolean;
  /** For paths from the folder of the rebar.config. */
  readonly excludes: readonly RegExp[];
}

export interface BuildSettings {
  readonly efmt?: EfmtEntry;
  /** From the project's root. */
  readonly includeDirs: readonly string[];
}

const EFMT_ENTRY = /\{\s*'?efmt'?\s*,/;
const INCLUDE_OPTION = /\{\s*'?i'?\s*,/;

export function readBuildSettings(folder: string, rebar: TermFile, emake: TermFile): BuildSettings {
  const includeDirs = [rebar, emake]
    .flatMap((file) => (INCLUDE_OPTION.test(file.text) ? file.terms : []))
    .flatMap(includeDirsIn)
    .map((dir) => joinPath(folder, dir));
  return { efmt: rebar.text.includes('efmt') ? readEfmtEntry(rebar) : undefined, includeDirs };
}

function readEfmtEntry(file: TermFile): EfmtEntry | undefined {
  const [entry] = valuesOf('efmt', file.terms);
  if (!entry) {
    file.requireParsed(EFMT_ENTRY, 'the {efmt, [...]} entry');
    return undefined;
  }
  if (entry.kind !== 'list') {
    throw new EfmtError(
      SettingsProblems.wrongSetting,
      '`efmt` takes a list of options',
      file.placeOf(EFMT_ENTRY),
    );
  }
  const excludes = valuesOf('exclude_file', entry.items).map((value, index) => {
    const where = file.placeOf(/\bexclude_file\b/, index);
    if (value.kind === 'string') return excludePattern(requireReadable(value.value, where), where);
    throw new EfmtError(
      SettingsProblems.wrongSetting,
      '`exclude_file` takes one regular expression, as a string',
      where,
    );
  });
  return {
    defaultOff: isSet('default_off', entry.items),
    allowPartialFailure: isSet('allow_partial_failure', entry.items),
    excludes,
  };
}

/** `{i, Dir}` at any depth: in `erl_opts`, a profile, an override or an Emakefile's options. */
function includeDirsIn(term: Term): string[] {
  const [dir] = valuesOf('i', [term]);
  if (dir && 'value' in dir) return [dir.value.replaceAll('\\', '/')];
  return itemsOf(term).flatMap(includeDirsIn);
}
