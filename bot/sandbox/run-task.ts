// The engine reads files synchronously and GitHub is slow. So a task runs on what has been fetched, reports
// what else it looked for, and runs again if any of that exists. Most tasks look for nothing.

import { EfmtError } from '../../engine/problems/problem.ts';
import { BotProblems } from '../basics/problems.ts';
import type { Snapshot } from '../github/repository/snapshot.ts';
import { TaskFailure } from './finding.ts';
import type { FormatPool } from './pool.ts';
import type { Input, Output, TaskMessage, TaskName, TaskReply } from './protocol.ts';

const MAX_ROUNDS = 40;
const MAX_FILES = 500;
const MAX_BYTES = 32 << 20;

/** Runs a task in a worker, where it sees the files of `snapshot` and nothing else. */
export async function runTask<Name extends TaskName>(
  pool: FormatPool,
  snapshot: Snapshot,
  name: Name,
  input: Input<Name>,
): Promise<Output<Name>> {
  const files = new Map<string, Uint8Array | undefined>();
  const folders = new Map<string, string[]>();
  const fetched = { files: 0, bytes: 0 };
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const message: TaskMessage<Name> = { name, input, files, folders };
    const { result, unknownFiles, unknownFolders } = await pool.run<TaskReply<Name>>(message);
    let learnt = false;
    await snapshot.prefetch(unknownFiles);
    for (const path of unknownFiles) {
      const bytes = await snapshot.read(path);
      files.set(path, bytes);
      if (!bytes) continue;
      learnt = true;
      fetched.bytes += bytes.length;
      if (++fetched.files > MAX_FILES) throw tooMuch(`more than ${MAX_FILES} other files`);
      if (fetched.bytes > MAX_BYTES) throw tooMuch(`more than ${MAX_BYTES >> 20} MB of other files`);
    }
    for (const path of unknownFolders) {
      const names = await snapshot.folders(path);
      folders.set(path, names);
      learnt ||= names.length > 0;
    }
    if (learnt) continue;
    if ('failure' in result) throw new TaskFailure(result.failure);
    return result.output;
  }
  throw tooMuch(`a chain of more than ${MAX_ROUNDS} includes`);
}

function tooMuch(what: string): EfmtError {
  return new EfmtError(BotProblems.tooMuchToRead, `formatting would need ${what}`);
}
