import { parentPort, workerData } from 'node:worker_threads';
import { EfmtError } from '../../engine/problems/problem.ts';
import { runProgram } from '../../local/formatters/run.ts';
import { findingOf } from './finding.ts';
import { Clock, type TaskMessage, type TaskName, type TaskReply, type Tasks } from './protocol.ts';
import { findRemovedCode, formatChangedFile } from './tasks/format-changed-file.ts';
import { checkSettings, readSelection } from './tasks/read-selection.ts';
import { isOnlyFormatted, matchBranches, measureFile, planBatch } from './tasks/sweep.ts';
import type { Tools } from './tasks/tools.ts';

const tasks: Tasks = {
  readSelection,
  checkSettings,
  findRemovedCode,
  formatChangedFile,
  measureFile,
  planBatch,
  matchBranches,
  isOnlyFormatted,
};

const tools: Tools = {
  host: workerData,
  run(...call) {
    parentPort?.postMessage(Clock.stop);
    try {
      return runProgram(...call);
    } finally {
      parentPort?.postMessage(Clock.start);
    }
  },
};

async function answer<Name extends TaskName>(message: TaskMessage<Name>): Promise<TaskReply<Name>> {
  const unknown = { unknownFiles: new Set<string>(), unknownFolders: new Set<string>() };
  const files = {
    read(path: string) {
      if (!message.files.has(path)) unknown.unknownFiles.add(path);
      return message.files.get(path);
    },
    folders(path: string) {
      if (!message.folders.has(path)) unknown.unknownFolders.add(path);
      return message.folders.get(path) ?? [];
    },
  };
  try {
    return { result: { output: await tasks[message.name](message.input, files, tools) }, ...unknown };
  } catch (error) {
    if (!(error instanceof EfmtError)) throw error;
    return { result: { failure: findingOf(error) }, ...unknown };
  }
}

parentPort?.on('message', async (message) => parentPort?.postMessage(await answer(message)));
