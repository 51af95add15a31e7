// `--diagnostics`, which `changed` and `review` share.
import { Option } from 'commander';
import type { ToolMessage } from '../engine/findings/message.ts';
import { parseToolOutput } from '../engine/findings/parse.ts';
import { EngineProblems } from '../engine/problems/engine.ts';
import { MAX_FILE_BYTES } from '../engine/problems/limits.ts';
import { EfmtError } from '../engine/problems/problem.ts';
import { readWithinLimit } from '../local/disk/read.ts';
import { collect } from './arguments.ts';
import { readStdin, STDIN_NAME } from './fmt/stdin.ts';

export interface ToolOutputFlags {
  readonly diagnostics?: readonly string[];
}

export function diagnosticsOption(): Option {
  const help =
    'report what erlc, Dialyzer, Xref or Elvis says of changed lines; repeatable, - for standard input';
  return new Option('--diagnostics <file>', help).argParser(collect);
}

/** Call this before writing any file: a tool at the other end of a pipe may still be reading them. */
export function readToolMessages({ diagnostics = [] }: ToolOutputFlags): ToolMessage[] {
  return [...new Set(diagnostics)].flatMap((path) =>
    path === '-' ? parseToolOutput(wholeStdin(), STDIN_NAME) : parseToolOutput(readWithinLimit(path), path),
  );
}

function wholeStdin(): Uint8Array {
  const bytes = readStdin();
  if (bytes.length <= MAX_FILE_BYTES) return bytes;
  const message = `the input is larger than ${MAX_FILE_BYTES >> 20} MiB`;
  throw new EfmtError(EngineProblems.tooLarge, message, { path: STDIN_NAME });
}
