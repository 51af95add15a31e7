// How git starts this program later, from a hook or as a merge driver.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Launcher {
  readonly node: string;
  readonly program: string;
}

/** Absolute paths, because GUI clients run git with a short PATH. */
export function currentLauncher(): Launcher {
  // Every chunk of the bundle lies beside the entry point.
  return { node: process.execPath, program: fileURLToPath(new URL('./efmt-bot.js', import.meta.url)) };
}

/** One word for sh, whatever characters it has. */
export function shellQuote(word: string): string {
  return /^[\w/.,:@+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** This program as the start of a command line for sh. */
export function programCommand(): string {
  const { node, program } = currentLauncher();
  return `${shellQuote(node)} ${shellQuote(program)}`;
}

/** The shortest way to start this program from the top of the work tree, for lines that people type or share. */
export function shortCommand(root: string): string {
  const local = 'node_modules/.bin/efmt-bot';
  if (existsSync(join(root, local))) return local;
  // npx puts a folder on PATH that is gone once it ends.
  const lasting = (process.env.PATH ?? '').split(delimiter).filter((dir) => !dir.includes('node_modules'));
  return lasting.some((dir) => existsSync(join(dir, 'efmt-bot'))) ? 'efmt-bot' : programCommand();
}
