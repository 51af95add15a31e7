import { EfmtError } from '../engine/problems/problem.ts';
import { EditorProblems } from './problems.ts';

/** What the editor sends as `initializationOptions`. */
export interface ServerOptions {
  /** As `changed --base`. */
  readonly base?: string;
  readonly wholeFiles: boolean;
  readonly formatOnSave: boolean;
}

const TYPES: Readonly<Record<string, string>> = {
  base: 'string',
  wholeFiles: 'boolean',
  formatOnSave: 'boolean',
};

/** Wrong options are left out, and named in `error`. */
export function readOptions(given: unknown): { options: ServerOptions; error?: EfmtError } {
  // Lua and Lisp send an empty table as a list, and nothing as null.
  const entries = Object.entries(typeof given === 'object' && given ? given : {}).filter(
    ([, value]) => value !== null && value !== '',
  );
  const isRight = ([name, value]: [string, unknown]) => typeof value === TYPES[name];
  const options = { wholeFiles: false, formatOnSave: true, ...Object.fromEntries(entries.filter(isRight)) };
  const faults = entries
    .filter((entry) => !isRight(entry))
    .map(([name]) =>
      Object.hasOwn(TYPES, name)
        ? `the option '${name}' must be a ${TYPES[name]}`
        : `there is no option '${name}', only ${Object.keys(TYPES).join(', ')}`,
    );
  return faults.length > 0
    ? { options, error: new EfmtError(EditorProblems.wrongOption, faults.join('; ')) }
    : { options };
}
