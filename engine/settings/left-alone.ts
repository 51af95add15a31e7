import type { Diagnostic } from '../problems/problem.ts';
import { SettingsProblems } from './problems.ts';

const WHAT_TO_SET = 'in .efmt.yml, set `formatter: rebar3_format` to run it, or `style:` to replace it';

const EXPLANATIONS = {
  'not-erlang':
    'it is not taken for Erlang; `include` in .efmt.yml can add escripts and files such as sys.config',
  grammar: 'a yecc or leex grammar is not Erlang',
  'not-included': "it is not in `include` in .efmt.yml, or in erlfmt's `files` in rebar.config",
  excluded: '.efmt.yml or rebar.config excludes it',
  'other-formatter': `the project uses rebar3_format; ${WHAT_TO_SET}`,
  'no-pragma': 'it has no `@format` pragma, and rebar.config says `require_pragma`',
  link: 'git has it as a symbolic link',
  generated: 'its header says that it is generated; `format_generated: true` in .efmt.yml overrides that',
} as const;

/** Why a file is not formatted. */
export type LeftAlone = keyof typeof EXPLANATIONS;

/** A warning on the settings, for every use to show. */
export interface Notice {
  readonly path: string;
  readonly diagnostic: Diagnostic;
}

export function explainLeftAlone(reason: LeftAlone): string {
  return EXPLANATIONS[reason];
}

/** For a file that a user asked for by name. */
export function leftAloneWarning(reason: LeftAlone): Diagnostic {
  const message = `left alone: ${explainLeftAlone(reason)}`;
  return { code: SettingsProblems.leftAlone.code, severity: 'warning', message };
}

export function otherFormatterNotice(path: string): Notice {
  const message = `the project uses rebar3_format, so its files are left alone; ${WHAT_TO_SET}`;
  return { path, diagnostic: { code: SettingsProblems.otherFormatter.code, severity: 'warning', message } };
}
