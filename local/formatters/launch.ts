// A preset runs as a program on PATH, or as the plugin that rebar3 built. rebar3 has no part in the
// second: it would run the project's hooks, and fetch what it misses.
import { foldersAbove } from '../../engine/settings/paths.ts';
import type { Call, Preset } from './presets/preset.ts';
import { findProgram, missingProgram } from './programs.ts';
import { type Conditions, type Invocation, placeOf } from './recipe.ts';

export interface BuiltPlugin {
  /** The rebar3 project that it was built for, from the repository's root. */
  readonly project: string;
  /** Absolute paths of its `ebin` folder, and of those of the plugins beside it, which it may need. */
  readonly codePath: readonly string[];
}

export type FindPlugins = (name: string) => readonly BuiltPlugin[];

type Launch = (call: Call, path: string) => Pick<Invocation, 'program' | 'args'>;

/** Throws before any file is formatted, so that a missing program is said once. `advice` is then added. */
export function findLaunch(
  { program: name, plugin }: Preset,
  { conditions, findPlugins }: { conditions: Conditions; findPlugins?: FindPlugins },
  advice: string,
): Launch {
  const program = findProgram(name, conditions);
  // To have rebar3 is not yet to have its plugin.
  const isTheFormatter = program !== undefined && name === plugin;
  const built = plugin && findPlugins && !isTheFormatter ? findPlugins(plugin) : [];
  const erl = built.length > 0 ? findProgram('erl', conditions) : undefined;
  if (erl) return (call, path) => ({ program: erl, args: erlArguments(nearest(built, path), call, path) });
  if (program) return ({ args }) => ({ program, args });
  if (built.length > 0) return missingProgram('erl', advice);
  const alsoTried = plugin && findPlugins ? ', nor a plugin in _build that git does not track' : '';
  return missingProgram(name, alsoTried + advice);
}

function nearest(built: readonly BuiltPlugin[], path: string): BuiltPlugin {
  const above = foldersAbove(path).flatMap((folder) => built.filter(({ project }) => project === folder));
  return above[0] ?? built[0];
}

function erlArguments({ codePath }: BuiltPlugin, { erlang }: Call, path: string): string[] {
  const report = 'io:format(standard_error, "~0tP~n", [Reason, 30]), halt(1)';
  const main = `[File] = init:get_plain_arguments(), try ${erlang}, halt() catch _:Reason -> ${report} end.`;
  return ['-noshell', '-boot', 'no_dot_erlang', '-pa', ...codePath, '-eval', main, '-extra', placeOf(path)];
}
