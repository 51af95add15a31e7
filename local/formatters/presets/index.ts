// The arguments and options are those in each tool's README.
import type { FormatterPreset } from '../../../engine/settings/settings.ts';
import { placeOf } from '../recipe.ts';
import { emacs } from './emacs.ts';
import type { Preset } from './preset.ts';
import { nearestEntry } from './rebar-entry.ts';

const erlfmt: Preset = {
  program: 'erlfmt',
  prepare(read) {
    const entryFor = nearestEntry(read, 'erlfmt');
    return (path) => {
      const entry = entryFor(path);
      if (entry.matches('exclude_files', path)) return undefined;
      const width = entry.value('print_width', /^\d+$/);
      const pragma = entry.value('require_pragma', /^(true|false)$/) === 'true' ? ['--require-pragma'] : [];
      return {
        args: [...(width ? ['--print-width', width] : []), ...pragma, '-w', placeOf(path)],
        files: {},
      };
    };
  },
};

// rebar3_format calls whatever module `formatter` names.
const KNOWN_MODULE = /^(default|otp|erlfmt|sr)_formatter$/;
// Atoms, numbers and brackets. The two options that are refused say where the result goes.
const STYLE_OPTIONS = /^(?!.*\b(output_dir|action)\b)# ?\{[\w ,=>{}[\]]*\}$/;

const rebar3_format: Preset = {
  program: 'rebar3',
  prepare(read) {
    const entryFor = nearestEntry(read, 'format');
    return (path) => {
      const entry = entryFor(path);
      if (entry.matches('ignore', path)) return undefined;
      const formatter = entry.value('formatter', KNOWN_MODULE) ?? 'default_formatter';
      const options = entry.value('options', STYLE_OPTIONS) ?? '#{}';
      return {
        args: ['format', '--files', placeOf(path)],
        files: { 'rebar.config': `{format, [{formatter, ${formatter}}, {options, ${options}}]}.\n` },
      };
    };
  },
};

const erlalign: Preset = {
  program: 'erlalign',
  prepare: () => (path) => ({ args: [placeOf(path)], files: {} }),
};

export const PRESETS: Record<Exclude<FormatterPreset, 'efmt'>, Preset> = {
  erlfmt,
  rebar3_format,
  erlalign,
  emacs,
};
