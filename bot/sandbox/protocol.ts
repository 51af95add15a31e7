import type { HeaderFiles } from '../../engine/types.ts';
import type { Finding } from './finding.ts';
import type { findRemovedCode, formatChangedFile } from './tasks/format-changed-file.ts';
import type { checkSettings, readSelection } from './tasks/read-selection.ts';
import type { isOnlyFormatted, matchBranches, measureFile, planBatch } from './tasks/sweep.ts';
import type { Tools } from './tasks/tools.ts';

/** What a worker can be asked to do. Each task reads the repository through its second argument. */
interface Functions {
  readSelection: typeof readSelection;
  checkSettings: typeof checkSettings;
  findRemovedCode: typeof findRemovedCode;
  formatChangedFile: typeof formatChangedFile;
  measureFile: typeof measureFile;
  planBatch: typeof planBatch;
  matchBranches: typeof matchBranches;
  isOnlyFormatted: typeof isOnlyFormatted;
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
