// git does not tell a hook or a merge driver how it was called. Linux does, under /proc.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

let command: readonly string[] | undefined;

/** The words of the git command that started this process. None where that cannot be known. */
export function callingGitCommand(): readonly string[] {
  command ??= nearestGitCommand();
  return command;
}

/** A hook manager and its shells may stand between git and this process. */
function nearestGitCommand(): string[] {
  try {
    for (let id = process.ppid; id > 0; ) {
      const words = readFileSync(`/proc/${id}/cmdline`, 'utf8').split('\0');
      if (basename(words[0]) === 'git') return words;
      id = Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
    }
  } catch {
    // Another system, or a process that is hidden from us.
  }
  return [];
}
