import { callingGitCommand } from './git-command.ts';

export interface CommitFlags {
  readonly amends: boolean;
  readonly allowsEmpty: boolean;
}

/** Nothing where that cannot be known. */
export function commitFlags(): CommitFlags | undefined {
  const words = callingGitCommand();
  if (!words.includes('commit')) return undefined;
  const flags = words
    .slice(0, words.includes('--') ? words.indexOf('--') : undefined)
    .filter((_, at) => !/^(-[a-z]*m|--message)$/.test(words[at - 1] ?? ''));
  // git takes any start of a flag that is not ambiguous.
  const amends = flags.some((flag) => flag.startsWith('--am') && '--amend'.startsWith(flag));
  return { amends, allowsEmpty: flags.includes('--allow-empty') };
}
