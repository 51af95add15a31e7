// From the arguments of `fmt` to its jobs.
import { dirname } from 'node:path';
import { excludePattern } from '../../engine/settings/regex.ts';
import { statOf } from '../../local/disk/disk.ts';
import { type FmtFlags, STDIN } from './flags.ts';
import type { FmtJob } from './job.ts';
import { type Place, Projects } from './projects.ts';
import { STDIN_NAME } from './stdin.ts';

export interface Plan {
  readonly jobs: FmtJob[];
  /** What cost some files their job, such as wrong settings, with the folder that its path starts from. */
  readonly errors: Map<unknown, string>;
}

/** A folder stands for its default files. A file is taken whatever its name, and whatever excludes it. */
export async function planJobs(names: readonly string[], flags: FmtFlags, piped?: Uint8Array): Promise<Plan> {
  const plan: Plan = { jobs: [], errors: new Map() };
  const projects = new Projects(flags);
  const excludes = (flags.excludeFile ?? []).map((pattern) => excludePattern(pattern));
  const add = async (name: string, complete: (place: Place) => Partial<FmtJob> | undefined) => {
    try {
      const place = await projects.locate(name);
      const details = complete(place);
      if (details) plan.jobs.push({ ...jobFor(name, place, flags), ...details });
    } catch (error) {
      plan.errors.set(error, projects.rootFor(dirname(name)));
    }
  };

  for (const name of names) {
    const stats = name === STDIN ? undefined : statOf(name);
    if (name === STDIN) {
      // An editor sends every file it saves, so here the settings choose.
      await add(flags.stdinFilepath || STDIN_NAME, ({ project, path }) => ({
        piped,
        isExcluded: Boolean(flags.stdinFilepath) && project.excludes(path),
      }));
    } else if (stats?.isDirectory()) {
      const { defaultFiles } = await import('./default-files.ts');
      const root = projects.rootFor(name);
      const found = await defaultFiles(name, root, (error) => plan.errors.set(error, '.'));
      for (const { file, size } of found) {
        if (excludes.some((pattern) => pattern.test(file))) continue;
        await add(file, ({ project, path }) => (project.excludes(path) ? undefined : { size }));
      }
    } else {
      await add(name, () => ({ size: stats?.size ?? 0 }));
    }
  }
  return plan;
}

function jobFor(name: string, { root, path, project }: Place, flags: FmtFlags): FmtJob {
  const { defaultOff, includeDirs } = project.optionsFor(path);
  return {
    name,
    root,
    path,
    size: 0,
    includeDirs,
    defaultOff: flags.defaultOff ?? defaultOff,
    allowPartialFailure: flags.allowPartialFailure ?? project.allowsPartialFailure(path),
  };
}
