// git does not tell a hook how `git commit` was called. Linux does, under /proc.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

export interface CommitFlags {
  readonly amends: boolean;
  readonly allowsEmpty: boolean;
}

let gitCommand: readonly string[] | undefined;

/** Nothing where that cannot be known. */
export function commitFlags(): CommitFlags | undefined {
  gitCommand ??= nearestGitCommand() ?? [];
  const words = gitCommand;
  if (!words.includes('commit')) return undefined;
  const flags = words
    .slice(0, words.includes('--') ? words.indexOf('--') : undefined)
    .filter((_, at) => !/^(-[a-z]*m|--message)$/.test(words[at - 1] ?? ''));
  // git takes any start of a flag that is not ambiguous.
  const amends = flags.some((flag) => flag.startsWith('--am') && '--amend'.startsWith(flag));
  return { amends, allowsEmpty: flags.includes('--allow-empty') };
}

/** A hook manager and its shells may stand between git and this process. */
function nearestGitCommand(): string[] | undefined {
  try {
    for (let id = process.ppid; id > 0; ) {
      const words = readFileSync(`/proc/${id}/cmdline`, 'utf8').split('\0');
      if (basename(words[0]) === 'git') return words;
      id = Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
    }
  } catch {
    // Another system, or a process that is hidden from us.
  }
  return undefined;
}
