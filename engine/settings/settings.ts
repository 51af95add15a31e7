import type { StyleName } from '../types.ts';

export const STYLE_NAMES = ['efmt', 'erlfmt'] as const satisfies readonly StyleName[];

export const FORMATTER_PRESETS = ['efmt', 'erlfmt', 'rebar3_format', 'erlalign', 'emacs'] as const;

export type FormatterPreset = (typeof FORMATTER_PRESETS)[number];

/** A preset, a program followed by its arguments, or a built-in style. The preset `efmt` is built in too. */
export type FormatterStep =
  FormatterPreset | { readonly command: readonly string[] } | { readonly style: StyleName };

export interface CommitSettings {
  /** The whole message. Absent means our own. */
  readonly commitMessage?: string;
  readonly signOff: boolean;
}

/** What .efmt.yml says. Its keys are these names in snake_case. */
export interface Settings {
  /** Empty means every Erlang file. */
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly includeDirs: readonly string[];
  readonly lineLength?: number;
  /** Absent means the style that rebar.config shows. `Project.optionsFor` has the one to use. */
  readonly style?: StyleName;
  readonly printWidth?: number;
  /** Empty unless a program must run. Then it is the whole chain, which begins with `style` if that is set. */
  readonly formatter: readonly FormatterStep[];
  readonly formatGenerated: boolean;
  readonly review: CommitSettings & {
    readonly drafts: boolean;
    readonly maxSuggestions: number;
    readonly check: 'neutral' | 'failure';
    readonly autoFix: boolean;
    readonly skipLabel: string;
  };
  readonly sweep: CommitSettings & {
    readonly enabled: boolean;
    readonly maxLines: number;
    readonly intervalHours: number;
    readonly staleBranchDays: number;
    /** Globs for the names of branches that never count as busy. */
    readonly ignoreBranches: readonly string[];
    readonly commitMsgHook: boolean;
  };
}

export const DEFAULT_SETTINGS: Settings = {
  include: [],
  exclude: [],
  includeDirs: [],
  formatter: [],
  formatGenerated: false,
  review: {
    drafts: false,
    maxSuggestions: 25,
    check: 'neutral',
    autoFix: false,
    skipLabel: 'efmt-skip',
    signOff: false,
  },
  sweep: {
    enabled: false,
    maxLines: 500,
    intervalHours: 24,
    staleBranchDays: 90,
    ignoreBranches: [],
    signOff: false,
    commitMsgHook: false,
  },
};
