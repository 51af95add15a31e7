import type { Diagnostic } from '../../engine/problems/problem.ts';
import type { HeaderFiles } from '../../engine/types.ts';
import type { Host } from '../../local/formatters/host.ts';
import type { runProgram } from '../../local/formatters/run.ts';
import type { formatChangedFile } from '../pull/format-changed-file.ts';
import type { readSelection } from '../pull/read-selection.ts';
import type { compareTokens, measureFile, planBatch } from '../sweep/tasks.ts';

/** What a worker can be asked to do. Each task reads the repository through its second argument. */
interface Functions {
  readSelection: typeof readSelection;
  formatChangedFile: typeof formatChangedFile;
  measureFile: typeof measureFile;
  planBatch: typeof planBatch;
  compareTokens: typeof compareTokens;
}

/** What a task needs for another formatter's style. */
export interface Tools {
  readonly host: Host;
  readonly run: typeof runProgram;
}

/** A worker sends these around each run of another formatter, which has a time limit of its own. */
export const Clock = { stop: 'stop-clock', start: 'start-clock' } as const;

export type TaskName = keyof Functions;
export type Input<Name extends TaskName> = Parameters<Functions[Name]>[0];
export type Output<Name extends TaskName> = Awaited<ReturnType<Functions[Name]>>;
export type Tasks = {
  [Name in TaskName]: (
    input: Input<Name>,
    files: HeaderFiles,
    tools: Tools,
  ) => Output<Name> | Promise<Output<Name>>;
};

/** A diagnostic, with the file it is about unless it concerns the whole job. */
export interface Finding extends Diagnostic {
  readonly path?: string;
}

export interface TaskMessage<Name extends TaskName> {
  readonly name: Name;
  readonly input: Input<Name>;
  /** What has been looked up so far. `undefined` is a file known not to exist. */
  readonly files: ReadonlyMap<string, Uint8Array | undefined>;
  readonly folders: ReadonlyMap<string, readonly string[]>;
}

export interface TaskReply<Name extends TaskName> {
  readonly result: { readonly output: Output<Name> } | { readonly failure: Finding };
  /** Asked for but not in the message, and so taken to be absent. */
  readonly unknownFiles: ReadonlySet<string>;
  readonly unknownFolders: ReadonlySet<string>;
}
