// What whoever runs efmt-bot says about formatters. A repository has no say in any of it.
import { tmpdir } from 'node:os';
import { parseDocument } from 'yaml';
import { EfmtError } from '../../engine/problems/problem.ts';
import { FORMATTER_PRESETS, type FormatterStep } from '../../engine/settings/settings.ts';
import { FormatterProblems } from './problems.ts';
import type { Conditions } from './recipe.ts';

export const ALLOW_VARIABLE = 'EFMT_ALLOW_FORMATTERS';
const DEFAULT_SECONDS = 30;

// A list of what to pass on, since secrets go by any name. The last ones are what Windows needs.
const PASSED_ON =
  /^(PATH|HOME|USER|LOGNAME|LANG|LC_\w+|TMPDIR|XDG_\w+|ERL_\w+|REBAR_(CACHE|GLOBAL_CONFIG)_DIR|EMACSLOADPATH|(ASDF|MISE)_\w+|PATHEXT|SYSTEMROOT|COMSPEC|TEMP|USERPROFILE|(LOCAL)?APPDATA)$/i;
const SECRET = /TOKEN|SECRET|KEY|PASSWORD/i;

export interface Host {
  /** As `spell` writes them. */
  readonly allowed: readonly string[];
  readonly conditions: Conditions;
}

export function runsAProgram(step: FormatterStep): boolean {
  return typeof step === 'string' ? step !== 'efmt' : 'command' in step;
}

/** A step as it is listed and shown. Two steps are spelt alike only if they run the same thing. */
export function spell(step: FormatterStep): string {
  if (typeof step === 'string') return step;
  return 'style' in step ? `style: ${step.style}` : JSON.stringify(step.command);
}

export function readHost(env: NodeJS.ProcessEnv): Host {
  const seconds = env.EFMT_FORMATTER_SECONDS || String(DEFAULT_SECONDS);
  if (!/^[1-9]\d{0,4}$/.test(seconds)) throw wrong('EFMT_FORMATTER_SECONDS must be a number from 1 to 99999');
  const passed = Object.entries(env).flatMap(([name, value]) =>
    value !== undefined && PASSED_ON.test(name) && !SECRET.test(name) ? [[name.toUpperCase(), value]] : [],
  );
  return {
    allowed: readAllowed(env[ALLOW_VARIABLE] ?? ''),
    conditions: {
      env: Object.fromEntries(passed),
      timeLimitMs: Number(seconds) * 1000,
      temporaryFolder: tmpdir(),
    },
  };
}

/** `erlfmt, [my-formatter, -q]` is the inside of a YAML list. */
function readAllowed(list: string): string[] {
  const document = parseDocument(`[${list.trim().replaceAll(/\r?\n/g, ' ')}]`, { schema: 'failsafe' });
  const expected = `${ALLOW_VARIABLE} must list presets and commands, as in: erlfmt, ["my-formatter", "-"]`;
  if (document.errors.length > 0) throw wrong(expected);
  return (document.toJS() as unknown[]).map((item) => {
    const preset = FORMATTER_PRESETS.find((known) => known === item);
    if (preset) return preset;
    if (Array.isArray(item) && item.every((word) => typeof word === 'string'))
      return spell({ command: item });
    throw wrong(expected);
  });
}

function wrong(message: string): EfmtError {
  return new EfmtError(FormatterProblems.badEnvironment, message);
}
