// The files that are Erlang only when the settings name them, and those that never are.
import { isErlangPath, nameOf } from './paths.ts';

const ADDABLE_ENDINGS = ['.config', '.config.src', '.script', '.app', '.appup', '.appup.src', '.rel', '.es'];

/** Besides files with no extension, only these names can be added. */
export const ADDABLE_NAMES = ADDABLE_ENDINGS.map((ending) => `*${ending}`);

/** What some settings add to the default names. */
export interface Additions {
  /** Asked only of a path that `isAddable`. */
  matches(path: string): boolean;
  /** At least the same files, in git's syntax and from the root. */
  readonly globs: readonly string[];
}

export function hasAddableEnding(path: string): boolean {
  return ADDABLE_ENDINGS.some((ending) => path.endsWith(ending));
}

export function isAddable(path: string): boolean {
  return hasAddableEnding(path) || !nameOf(path).includes('.', 1);
}

/** Only part of a yecc or leex file is Erlang, and the rest has a layout of its own. */
export function isGrammar(path: string): boolean {
  return /\.[xy]rl$/i.test(path);
}

const ESCRIPT = /^#!.*\bescript\b/;
/** As in rebar3 itself, an archive or a compiled module may follow the first lines. */
const BINARY = /\0|^(PK\cC\cD|FOR1)/m;
/** XML, or a language whose comments start with `#`. */
const FOREIGN = /^\s*(<[?!a-z]|#(?!\s*\{))/i;

/** How much of a file tells what it is. There is room for a licence above the line that matters. */
export const START_BYTES = 8192;

export function startOf(content: Uint8Array): string {
  return new TextDecoder().decode(content.subarray(0, START_BYTES));
}

/** Whether a file that was chosen by name holds Erlang, going by its start. */
export function holdsErlang(path: string, content: Uint8Array): boolean {
  if (isErlangPath(path)) return true;
  const start = startOf(content);
  if (BINARY.test(start)) return false;
  if (ESCRIPT.test(start)) return true;
  const holdsTerms = (hasAddableEnding(path) && !path.endsWith('.es')) || nameOf(path) === 'Emakefile';
  return holdsTerms && !FOREIGN.test(start);
}
