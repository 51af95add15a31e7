import { EfmtError } from '../../../engine/problems/problem.ts';
import { valuesOf } from '../../../engine/settings/properties.ts';
import { RebarConfigs } from '../../../engine/settings/rebar-configs.ts';
import type { RebarFormatter } from '../../../engine/settings/rebar-formatter.ts';
import type { Term } from '../../../engine/settings/terms.ts';
import { FormatterProblems } from '../problems.ts';
import { placeOf } from '../recipe.ts';
import { STYLE_OPTIONS } from '../style-options.ts';
import type { Preset } from './preset.ts';

// It calls whatever module `formatter` names.
const KNOWN_MODULE = /^(default|otp|erlfmt|sr)_formatter$/;
const PLAIN_MAP = new RegExp(`^(?=#)${STYLE_OPTIONS}$`);

export const rebar3Format: Preset = {
  program: 'rebar3',
  plugin: 'rebar3_format',
  readsDirectives: true,
  prepare({ read }) {
    const configs = new RebarConfigs(read);
    return (path) => {
      const found = configs.formatterFor(path, 'rebar3_format');
      if (found?.matches('ignore', path)) return undefined;
      const formatter = checkedValue(found, 'formatter', KNOWN_MODULE) ?? 'default_formatter';
      const options = checkedValue(found, 'options', PLAIN_MAP) ?? '#{}';
      const inPlace = `maps:merge(${options}, #{output_dir => current, action => format})`;
      return {
        args: ['format', '--files', placeOf(path)],
        // The project's own file never reaches it, since hooks and plugins are code.
        files: { 'rebar.config': `{format, [{formatter, ${formatter}}, {options, ${options}}]}.\n` },
        erlang: `rebar3_formatter:format_file(File, rebar3_formatter:new(${formatter}, ${inPlace}, undefined))`,
      };
    };
  },
};

function checkedValue(
  found: RebarFormatter | undefined,
  option: string,
  pattern: RegExp,
): string | undefined {
  const value = valuesOf(option, found?.entry ?? []).map(asErlang)[0];
  if (value === undefined || pattern.test(value)) return value;
  const message = `this value of \`${option}\` is not passed on to the formatter: ${value.slice(0, 80)}`;
  throw new EfmtError(FormatterProblems.unusableSetting, message, { path: found?.file.path });
}

/** Exact for what style options are made of. */
function asErlang(term: Term): string {
  if (term.kind === 'atom') return /^[a-z]\w*$/.test(term.value) ? term.value : `'${term.value}'`;
  if (term.kind === 'integer') return String(term.number);
  if (term.kind === 'tuple') return `{${term.items.map(asErlang).join(', ')}}`;
  if (term.kind !== 'map') return '...';
  return `#{${term.pairs.map((pair) => pair.map(asErlang).join(' => ')).join(', ')}}`;
}
