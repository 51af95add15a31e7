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
  return { node: process.execPath, program: fileURLToPath(new URL('./efmt-bot.cjs', import.meta.url)) };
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

/**
 * Commands for sh, each complete on its line, that run `attempt` for one way after another to start this
 * program. There `"$@"` is the start of a command line. `attempt` must `exit` once the program has run, and
 * return if it could not: a version manager leaves a `node` that fails, and an older one may come first.
 * What follows these commands runs only if nothing worked, and has the program's path in `$program`.
 */
export function launchCommands(attempt: string, { node, program } = currentLauncher()): string[] {
  const others = otherVersions(node);
  return [
    `node=${shellQuote(node)}`,
    `program=${shellQuote(program)}`,
    `attempt() { ${attempt}; }`,
    'with_node() { if [ -x "$1" ] && [ -f "$program" ]; then attempt "$1" "$program"; fi; }',
    'other_node() { case $1 in "$node") ;; /*) with_node "$1" ;; esac; }',
    'with_node "$node"',
    'set -f; IFS=:; for dir in $PATH; do unset IFS; other_node "$dir/node"; done; set +f',
    ...(others ? [`for other in ${others}; do other_node "$other"; done`] : []),
    'if command -v efmt-bot >/dev/null; then attempt efmt-bot; fi',
  ];
}

/** A pattern for where nvm, asdf, fnm, Volta or Homebrew will put the next Node, which a GUI's PATH lacks. */
function otherVersions(node: string): string | undefined {
  const parts = /^(.*\/[^/]*(?:node|versions)[^/]*\/)v?\d+\.\d+\.\d+(?:_\d+)?(\/.*)$/.exec(node);
  return parts ? `${shellQuote(parts[1])}*${shellQuote(parts[2])}` : undefined;
}

/** The shortest way to start this program from the top of the work tree, for lines that people type or share. */
export function shortCommand(root: string): string {
  const local = 'node_modules/.bin/efmt-bot';
  if (existsSync(join(root, local))) return local;
  // npx puts a folder on PATH that is gone once it ends.
  const lasting = (process.env.PATH ?? '').split(delimiter).filter((dir) => !dir.includes('node_modules'));
  return lasting.some((dir) => existsSync(join(dir, 'efmt-bot'))) ? 'efmt-bot' : programCommand();
}
