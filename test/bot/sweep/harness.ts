import { scratchFolder } from '../../support/scratch.ts';
import { botAt, erl, untidy } from '../harness.ts';

export const BRANCH = 'efmt-bot/sweep';
export const IGNORE_REVS = '.git-blame-ignore-revs';

export const settings = ({ lines = 2, hours = 0, more = '' } = {}) => ({
  '.efmt.yml': `sweep:\n  enabled: true\n  max_lines: ${lines}\n  interval_hours: ${hours}\n${more}`,
});

/** A module with `faults` lines to format. */
export const legacy = (name, faults = 2) => `%% ${name}\n${erl(...untidy(faults))}`;

/** By default two files, each one sweep's worth. */
export async function sweeping(files = {}) {
  const bot = await botAt({ ...settings(), 'a.erl': legacy('a'), 'b.erl': legacy('b'), ...files });
  const [event] = bot.github.webhooks.pushes;
  const sweeps = () => bot.repo.pulls.filter(({ branch }) => branch === BRANCH);
  const last = () => sweeps().at(-1);
  return {
    ...bot,
    sweeps,
    last,
    sweep: (context = {}) => bot.handle({ event, ...context }),
    swept: () =>
      last()
        .changedFiles()
        .flatMap(({ path }) => (path === IGNORE_REVS ? [] : path)),
  };
}

/** It has only what is on `main`. */
export function cloneOfMain(repo) {
  const clone = scratchFolder();
  clone.git('clone', '-q', '--no-local', '--single-branch', repo.dir, '.');
  return clone;
}
