// From the arguments of `fmt` to its jobs.
import { excludePattern } from '../../engine/config/regex.ts';
import { statOf } from '../../files/disk.ts';
import { type FmtFlags, STDIN } from './flags.ts';
import type { FmtJob } from './job.ts';
import { Projects } from './projects.ts';
import { STDIN_NAME } from './stdin.ts';

/** A folder stands for its default files. A file is taken whatever its name, and whatever excludes it. */
export async function planJobs(
  names: readonly string[],
  flags: FmtFlags,
  piped: Uint8Array | undefined,
  onError: (error: Error) => void,
): Promise<FmtJob[]> {
  const projects = new Projects(flags);
  const excludes = (flags.excludeFile ?? []).map((pattern) => excludePattern(pattern));
  const jobFor = async (name: string, size: number): Promise<FmtJob> => {
    const { root, path, project } = await projects.locate(name);
    const { defaultOff, includeDirs } = project.optionsFor(path);
    const allowPartialFailure = flags.allowPartialFailure ?? project.allowsPartialFailure(path);
    return {
      name,
      root,
      path,
      size,
      includeDirs,
      allowPartialFailure,
      defaultOff: flags.defaultOff ?? defaultOff,
    };
  };

  const jobs: FmtJob[] = [];
  for (const name of names) {
    const stats = name === STDIN ? undefined : statOf(name);
    if (name === STDIN) {
      const file = flags.stdinFilepath || STDIN_NAME;
      // An editor sends every file it saves, so here the settings choose.
      const { project, path } = await projects.locate(file);
      const isExcluded = file !== STDIN_NAME && project.excludes(path);
      jobs.push({ ...(await jobFor(file, piped?.length ?? 0)), piped, isExcluded });
    } else if (stats?.isDirectory()) {
      const { defaultFiles } = await import('./default-files.ts');
      for (const file of await defaultFiles(name, projects, excludes, onError)) {
        jobs.push(await jobFor(file, statOf(file)?.size ?? 0));
      }
    } else {
      jobs.push(await jobFor(name, stats?.size ?? 0));
    }
  }
  return jobs;
}
