import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { EfmtError } from '../../engine/problems/problem.ts';
import type { Repository } from '../../local/git/repository.ts';
import { HookProblems } from '../problems.ts';
import { isExecutable, readHook, shown, writeHook } from './files.ts';
import { findHooksFolder } from './location.ts';
import { type ManualStep, manualStep } from './managers.ts';
import { authorOf, EARLIER_HOOK, hookScript } from './script.ts';

/** The pre-commit framework moves a hook it finds to the second name, and runs it from there. */
const HOOK_NAMES = ['pre-commit', 'pre-commit.legacy'];

/** Returns what was done, in a sentence. */
export async function installHook(repository: Repository, check: boolean): Promise<string> {
  const folder = await findHooksFolder(repository);
  const ours = folder.isPrivate ? findOurHook(folder.path) : undefined;
  const path = ours ?? join(folder.path, 'pre-commit');
  const keptPath = join(folder.path, EARLIER_HOOK);
  const [existing, kept] = [readHook(path), readHook(keptPath)];
  const other = ours ? undefined : existing;

  const step = ours ? undefined : manualStep(repository.root, folder, other ?? '', check);
  if (step) return confirmManualStep(step);
  if (other !== undefined && kept !== undefined && other !== kept) {
    throw new EfmtError(
      HookProblems.hookInTheWay,
      `${shown(path)} is not efmt-bot's, and ${shown(keptPath)} holds an earlier hook\n` +
        'Delete the one you no longer need, then install again.',
    );
  }

  const script = hookScript(check, other ?? kept);
  const effect = check ? 'refuses unformatted changes' : 'formats the lines you changed';
  if (existing === script && isExecutable(path)) return `Already installed: git commit ${effect}.`;
  writeHook(folder.path, script, (draft) => {
    if (other !== undefined) renameSync(path, keptPath);
    renameSync(draft, path);
  });
  const note =
    other === undefined ? '' : `\nThe hook that was there still runs first, as ${shown(keptPath)}.`;
  return `${ours ? 'Updated' : 'Installed'} ${shown(path)}: git commit now ${effect}.${note}`;
}

/** Returns what was done, in a sentence. */
export async function uninstallHook(repository: Repository): Promise<string> {
  const folder = await findHooksFolder(repository);
  // `core.hooksPath` may have been set since the hook was installed.
  const folders = [...(folder.isPrivate ? [folder.path] : []), join(repository.commonDir, 'hooks')];
  for (const dir of folders) {
    const [ours, keptPath] = [findOurHook(dir), join(dir, EARLIER_HOOK)];
    const path = ours ?? join(dir, 'pre-commit');
    if (readHook(keptPath) !== undefined && (ours || readHook(path) === undefined)) {
      renameSync(keptPath, path);
      return `Removed the hook, and put the earlier ${shown(path)} back.`;
    }
    if (ours) {
      rmSync(ours);
      return `Removed ${shown(ours)}.`;
    }
  }
  const step = manualStep(repository.root, folder, readHook(join(folder.path, 'pre-commit')) ?? '', false);
  return step && isTaken(step)
    ? `${shown(step.file)} runs efmt-bot. Remove those lines yourself: \`install\` did not write them.`
    : 'No hook of efmt-bot is installed.';
}

function findOurHook(folder: string): string | undefined {
  for (const path of HOOK_NAMES.map((name) => join(folder, name))) {
    const author = authorOf(readHook(path) ?? '');
    if (author === 'us') return path;
    if (author === 'us, then edited') {
      throw new EfmtError(
        HookProblems.hookInTheWay,
        `${shown(path)} was edited after efmt-bot wrote it\n` +
          `Move your lines to ${EARLIER_HOOK} beside it, delete it, and try again.`,
      );
    }
  }
  return undefined;
}

function isTaken({ file }: ManualStep): boolean {
  return /^[^#\n]*(efmt-bot\S* hook pre-commit|id: efmt-bot)/m.test(readHook(file) ?? '');
}

function confirmManualStep(step: ManualStep): string {
  const { reason, file, place = '', lines } = step;
  const unrunnable = file.endsWith('pre-commit') && !file.includes('.husky') && !isExecutable(file);
  if (isTaken(step) && !unrunnable) return `Already installed: ${shown(file)} runs efmt-bot.`;
  const advice = isTaken(step)
    ? [`Make ${shown(file)} executable.`]
    : [`Add this to ${shown(file)}${place}:`, '', ...lines, ''];
  throw new EfmtError(HookProblems.hooksElsewhere, [reason, ...advice, 'No hook was installed.'].join('\n'));
}
