// What a folder's rebar.config and Emakefile say that matters to formatting.

import { EfmtError } from '../problems/problem.ts';
import { joinPath } from '../syntax/headers/search.ts';
import type { ReadFile } from './paths.ts';
import { SettingsProblems } from './problems.ts';
import { excludePattern } from './regex.ts';
import { readTerms, type Term } from './terms.ts';
import { decodeSettings, positionIn, requireReadable } from './text.ts';

/** `{efmt, [...]}`. Its `parallel` needs no reading: threads are used whenever they help. */
export interface EfmtEntry {
  readonly defaultOff: boolean;
  readonly allowPartialFailure: boolean;
  /** For paths from the folder of the rebar.config. */
  readonly excludes: readonly RegExp[];
}

export interface BuildSettings {
  readonly folder: string;
  readonly efmt?: EfmtEntry;
  /** From the project's root. */
  readonly includeDirs: readonly string[];
}

const EFMT_ENTRY = /^[^%\n]*\{\s*'?efmt'?\s*,/m;
const INCLUDE_OPTION = /\{\s*'?i'?\s*,/;

export function readBuildSettings(read: ReadFile, folder: string): BuildSettings {
  const rebar = readTermFile(read, joinPath(folder, 'rebar.config'));
  const emake = readTermFile(read, joinPath(folder, 'Emakefile'));
  const includeDirs = [...rebar.terms, ...emake.terms]
    .flatMap(includeDirsIn)
    .map((dir) => joinPath(folder, dir));
  return { folder, efmt: readEfmtEntry(rebar), includeDirs };
}

function readTermFile(read: ReadFile, path: string) {
  const text = decodeSettings(read(path) ?? new Uint8Array());
  // Most say nothing to us, and the hook has no time to parse those.
  const isRelevant = text.includes('efmt') || INCLUDE_OPTION.test(text);
  return { path, text, ...(isRelevant ? readTerms(text) : { terms: [], diagnostics: [] }) };
}

function readEfmtEntry({
  path,
  text,
  terms,
  diagnostics,
}: ReturnType<typeof readTermFile>): EfmtEntry | undefined {
  const [entry] = valuesOf('efmt', terms);
  const start = text.search(EFMT_ENTRY);
  const at = (offset: number) => ({ path, position: positionIn(text, Math.max(0, offset)) });
  if (!entry) {
    // Other broken terms are rebar3's business. Without this one we would format what was opted out.
    if (diagnostics.length === 0 || start < 0) return undefined;
    const { line } = positionIn(text, start);
    const fault = diagnostics.find(({ position }) => position && position.line >= line) ?? diagnostics[0];
    const message = `cannot read the {efmt, [...]} entry: ${fault.message}`;
    throw new EfmtError(SettingsProblems.settingsSyntax, message, { path, position: fault.position });
  }
  if (entry.kind !== 'list') {
    throw new EfmtError(SettingsProblems.wrongSetting, '`efmt` takes a list of options', at(start));
  }
  const mentions = [...text.matchAll(/%.*|exclude_file/g)].filter(([found]) => found === 'exclude_file');
  const excludes = valuesOf('exclude_file', entry.items).map((value, index) => {
    const where = at(mentions[index]?.index ?? 0);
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
  return 'items' in term ? term.items.flatMap(includeDirsIn) : [];
}

/** The `Value` of each `{key, Value}`. */
function valuesOf(key: string, terms: readonly Term[]): Term[] {
  return terms.flatMap((term) =>
    term.kind === 'tuple' && term.items.length === 2 && isAtom(term.items[0], key) ? [term.items[1]] : [],
  );
}

/** As in any property list, `key` is short for `{key, true}`. */
function isSet(key: string, options: readonly Term[]): boolean {
  return options.some((term) => isAtom(term, key)) || isAtom(valuesOf(key, options).at(0), 'true');
}

function isAtom(term: Term | undefined, name: string): boolean {
  return term?.kind === 'atom' && term.value === name;
}
