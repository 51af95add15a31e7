// Each preset's arguments, functions and options are those that the tool publishes.
import type { FormatterPreset } from '../../../engine/settings/settings.ts';
import { emacs } from './emacs.ts';
import { erlalign } from './erlalign.ts';
import { erlfmt } from './erlfmt.ts';
import type { Preset } from './preset.ts';
import { rebar3Format } from './rebar3-format.ts';

export const PRESETS: Record<Exclude<FormatterPreset, 'efmt'>, Preset> = {
  erlfmt,
  rebar3_format: rebar3Format,
  erlalign,
  emacs,
};
