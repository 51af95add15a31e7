// How git starts this program later, from a hook or as a merge driver.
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
