export const FORMATTER_PRESETS = ['efmt', 'erlfmt', 'rebar3_format', 'erlalign', 'emacs'] as const;

export type FormatterPreset = (typeof FORMATTER_PRESETS)[number];

/** A preset, or a program followed by its arguments. */
export type FormatterStep = FormatterPreset | { readonly command: readonly string[] };

/** What .efmt.yml says. Its keys are these names in snake_case. */
export interface Settings {
  /** Empty means every Erlang file. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly includeDirs: readonly string[];
  readonly lineLength?: number;
  /** Empty means efmt's style, from our own engine. */
  readonly formatter: readonly FormatterStep[];
  readonly review: {
    readonly drafts: boolean;
    readonly maxSuggestions: number;
    readonly check: 'neutral' | 'failure';
    readonly autoFix: boolean;
  };
  readonly sweep: {
    readonly enabled: boolean;
    readonly maxLines: number;
    readonly intervalHours: number;
    readonly staleBranchDays: number;
  };
}

export const DEFAULT_SETTINGS: Settings = {
  include: [],
  exclude: [],
  includeDirs: [],
  formatter: [],
  review: { drafts: false, maxSuggestions: 25, check: 'neutral', autoFix: false },
  sweep: { enabled: false, maxLines: 500, intervalHours: 24, staleBranchDays: 90 },
};
