import type { Command } from 'commander';

/** What each file in commands/ exports: it adds its arguments, help and action to `command`. */
export interface CommandModule {
  define(command: Command): void;
}

/** Exit codes of every command but `fmt`, which has efmt's. */
export const Exit = { done: 0, needsFormatting: 1, couldNotRun: 2 } as const;
