// The formatters that one rebar.config shows, as a plugin or by an entry, in any profile.
import { EfmtError } from '../problems/problem.ts';
import { SettingsProblems } from './problems.ts';
import { itemsOf, valuesOf } from './properties.ts';
import type { TermFile } from './term-file.ts';
import type { Term } from './terms.ts';
import { requireReadable } from './text.ts';
import { wildcardPattern } from './wildcard.ts';

const FORMATTERS = [
  { name: 'efmt', key: 'efmt', plugins: ['rebar3_efmt', 'efmt'] },
  { name: 'erlfmt', key: 'erlfmt', plugins: ['erlfmt'] },
  { name: 'rebar3_format', key: 'format', plugins: ['rebar3_format'] },
] as const;

export type RebarFormatterName = (typeof FORMATTERS)[number]['name'];

const MENTIONS_EFMT = /\b(?:rebar3_)?efmt\b/;
const MENTIONS_OTHER = /\b(?:erlfmt|rebar3_format)\b|\{\s*'?format'?\s*,\s*\[/;

export class RebarFormatter {
  private readonly patterns = new Map<string, RegExp[]>();

  constructor(
    readonly name: RebarFormatterName,
    readonly folder: string,
    readonly file: TermFile,
    /** The options in its entry. Nothing if it is only a plugin. */
    readonly entry: readonly Term[] | undefined,
  ) {}

  /** Those of every `{option, Wildcard}` and `{option, [Wildcard]}`. */
  wildcards(option: string): string[] {
    return valuesOf(option, this.entry ?? [])
      .flatMap((value) => (value.kind === 'list' ? value.items : [value]))
      .map((value) =>
        value.kind === 'string'
          ? requireReadable(value.value, this.placeOf(option))
          : this.refuse(option, 'a wildcard or a list of them, as strings'),
      );
  }

  /** Whether one of `wildcards(option)` matches a path from the project's root. */
  matches(option: string, path: string): boolean {
    const patterns =
      this.patterns.get(option) ?? this.wildcards(option).map((text) => wildcardPattern(this.folder, text));
    this.patterns.set(option, patterns);
    return patterns.some((pattern) => pattern.test(path.normalize()));
  }

  refuse(option: string, expected: string): never {
    throw new EfmtError(
      SettingsProblems.wrongSetting,
      `\`${option}\` takes ${expected}`,
      this.placeOf(option),
    );
  }

  private placeOf(option: string) {
    return this.file.placeOf(new RegExp(`\\b${option}\\b`));
  }
}

/** Those with an entry come first, since a plugin may be left over from before a move to another. */
export function formattersIn(folder: string, file: TermFile): RebarFormatter[] {
  if (!MENTIONS_EFMT.test(file.text) && !MENTIONS_OTHER.test(file.text)) return [];
  const profiles = valuesOf('profiles', file.terms)
    .flatMap(itemsOf)
    .map((profile) => itemsOf(itemsOf(profile)[1]));
  const found = FORMATTERS.flatMap(({ name, key, plugins }) => {
    const hasPlugin = (terms: readonly Term[]) => plugins.some((plugin) => pluginsIn(terms).includes(plugin));
    const entryIn = (terms: readonly Term[] = []) => valuesOf(key, terms).at(-1);
    // `rebar3 as PROFILE fmt` counts only where a plain `rebar3 fmt` would not do.
    const own = hasPlugin(file.terms) ? undefined : entryIn(profiles.find(hasPlugin));
    const top = entryIn(file.terms);
    // rebar3 puts a profile's options before the others, and keeps both.
    const entries = [own ?? (top ? undefined : profiles.map(entryIn).find(Boolean)), top];
    const lists = entries.flatMap((entry) => (entry?.kind === 'list' ? [entry.items] : []));
    if (lists.length > 0) return [new RebarFormatter(name, folder, file, lists.flat())];
    return [file.terms, ...profiles].some(hasPlugin)
      ? [new RebarFormatter(name, folder, file, undefined)]
      : [];
  });
  if (!found.some(({ entry }) => entry))
    file.requireParsed(MENTIONS_OTHER, 'which formatter the project uses, and how');
  return [...found.filter(({ entry }) => entry), ...found.filter(({ entry }) => !entry)];
}

/** Each plugin's name and, where it goes by an alias, the name of its package or repository. */
function pluginsIn(terms: readonly Term[]): string[] {
  const plugins = [...valuesOf('plugins', terms), ...valuesOf('project_plugins', terms)].flatMap(itemsOf);
  return plugins
    .flatMap((plugin) => {
      const [name = plugin, ...sources] = itemsOf(plugin);
      return [name, ...sources.map((source) => itemsOf(source)[1])];
    })
    .flatMap((term) =>
      term && 'value' in term ? [term.value.replace(/(\.git)?\/?$/, '').replace(/^.*[/:]/, '')] : [],
    );
}
