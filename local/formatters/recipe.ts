// How one file gets another formatter's style. It is plain data, so that it can go to a worker thread.
import type { FileOptions } from '../../engine/settings/project.ts';
import type { StyleName } from '../../engine/types.ts';

/** In a command, stands for the copy's path. */
export const FILE_PLACEHOLDER = '{file}';

/** Starting another formatter takes at least as long as formatting this much ourselves. */
export const BYTES_PER_START = 1 << 19;

/** One run of a program, in a temporary folder. */
export interface Invocation {
  /** For messages. */
  readonly name: string;
  /** An absolute path. */
  readonly program: string;
  readonly args: readonly string[];
  /** Whether the text goes in on standard input and comes back on standard output. */
  readonly isFilter: boolean;
  /** Settings to put in the folder, by path. */
  readonly files: Readonly<Record<string, string>>;
  /** How often it must run before it leaves its own output as it is. */
  readonly passes: number;
  /** Whether it may be rebar3_format, which obeys directives in the text. */
  readonly readsDirectives: boolean;
}

export interface Conditions {
  /** The whole environment that a formatter gets. */
  readonly env: Readonly<Record<string, string>>;
  /** For all the runs on one file together. */
  readonly timeLimitMs: number;
  readonly temporaryFolder: string;
}

export interface Recipe {
  /** Where in the folder the copy goes. */
  readonly copy: string;
  readonly steps: readonly (Invocation | StyleName)[];
  readonly conditions: Conditions;
}

export interface FileStyle extends FileOptions {
  /** Absent for a built-in style. */
  readonly recipe?: Recipe;
}

/**
 * Where the repository's `path` goes in the temporary folder. Tools read dashes as flags and stars as
 * globs, and rebar3 would obey a rebar.config at the top.
 */
export function placeOf(path: string): string {
  const names = path.split('/').map((name) => name.replace(/^\.+$|[^\w.@-]/g, '_'));
  return ['input', ...names].join('/');
}
