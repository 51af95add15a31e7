// From the arguments of `fmt` to its jobs.
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { holdsErlang, isGrammar, START_BYTES } from '../../engine/settings/file-kinds.ts';
import { type LeftAlone, leftAloneWarning, type Notice } from '../../engine/settings/left-alone.ts';
import { isErlangPath } from '../../engine/settings/paths.ts';
import type { Project } from '../../engine/settings/project.ts';
import { excludePattern } from '../../engine/settings/regex.ts';
import { statOf } from '../../local/disk/disk.ts';
import { readStart } from '../../local/disk/read.ts';
import { type FmtFlags, STDIN } from './flags.ts';
import type { FmtJob } from './job.ts';
import { isLinkAsText } from './links.ts';
import { type Place, Projects } from './projects.ts';
import { STDIN_NAME } from './stdin.ts';

export interface Plan {
  readonly jobs: FmtJob[];
  /** By the root of their project. */
  readonly notices: Map<string, Notice[]>;
  /** What cost some files their job, such as wrong settings, with the folder that its path starts from. */
  readonly errors: Map<unknown, string>;
}

/** A folder stands for its default files. A file is taken whatever its name, and whatever .efmt.yml excludes. */
export async function planJobs(names: readonly string[], flags: FmtFlags, piped?: Uint8Array): Promise<Plan> {
  const planner = new Planner(flags);
  for (const name of names) {
    if (name === STDIN) await planner.addStdin(piped);
    else if (statOf(name)?.isDirectory()) await planner.addFolder(name);
    else await planner.addFile(name);
  }
  return planner.plan();
}

type Details = Pick<FmtJob, 'size' | 'isNamed' | 'piped' | 'warning'> & { readonly isLeftAlone?: boolean };

class Planner {
  private readonly jobs: FmtJob[] = [];
  private readonly errors = new Map<unknown, string>();
  private readonly seen = new Map<string, { project: Project; paths: string[] }>();
  private readonly projects: Projects;
  private readonly excludes: readonly RegExp[];

  constructor(private readonly flags: FmtFlags) {
    this.projects = new Projects(flags);
    this.excludes = (flags.excludeFile ?? []).map((pattern) => excludePattern(pattern));
  }

  addStdin(piped?: Uint8Array): Promise<void> {
    const named = this.flags.stdinFilepath;
    return this.add(named || STDIN_NAME, (place) => {
      const reason = named ? whyRefused(named, place) : whyStyleIsUnknown(place);
      // An editor sends every file it saves, so here the settings choose, and without a word.
      const isExcluded = reason === 'excluded' || (Boolean(named) && place.project.excludes(place.path));
      const warning = reason === 'excluded' ? undefined : warningFor(reason, place);
      return { piped, size: 0, isNamed: false, isLeftAlone: isExcluded || reason !== undefined, warning };
    });
  }

  addFile(name: string): Promise<void> {
    return this.add(name, (place) => {
      const stats = statOf(name);
      // A missing file is to be reported as that.
      const reason = stats && whyRefused(name, place);
      const warning = warningFor(reason, place);
      return { size: stats?.size ?? 0, isNamed: true, isLeftAlone: reason !== undefined, warning };
    });
  }

  async addFolder(name: string): Promise<void> {
    const { defaultFiles } = await import('./default-files.ts');
    const found = await defaultFiles(name, this.projects.rootFor(name), (error) =>
      this.errors.set(error, '.'),
    );
    for (const { file, size } of found) {
      if (this.excludes.some((pattern) => pattern.test(file))) continue;
      await this.add(file, ({ project, path }) =>
        project.selects(path) && startsAsErlang(file, path) && !isLinkAsText(file, size)
          ? { size, isNamed: false }
          : undefined,
      );
    }
  }

  plan(): Plan {
    const notices = [...this.seen].map(
      ([root, { project, paths }]) => [root, project.noticesFor(paths)] as const,
    );
    return { jobs: this.jobs, notices: new Map(notices), errors: this.errors };
  }

  private async add(name: string, decide: (place: Place) => Details | undefined): Promise<void> {
    const report = (error: unknown) => void this.errors.set(error, this.projects.rootFor(dirname(name)));
    try {
      const place = await this.projects.locate(name);
      const { root, path, project } = place;
      const details = decide(place);
      if (!this.seen.has(root)) this.seen.set(root, { project, paths: [] });
      this.seen.get(root)?.paths.push(path);
      if (!details) return;
      const { isLeftAlone, ...rest } = details;
      const style = isLeftAlone ? undefined : await this.projects.styleOf(place).catch(report);
      const allowPartialFailure = this.flags.allowPartialFailure ?? project.allowsPartialFailure(path);
      this.jobs.push({ name, root, path, style, allowPartialFailure, ...rest });
    } catch (error) {
      report(error);
    }
  }
}

function whyRefused(file: string, { project, path }: Place): LeftAlone | undefined {
  const stats = statOf(file);
  if (stats?.isFile() && isLinkAsText(file, stats.size)) return 'link';
  // `-w` writes through a link.
  return stats?.isFile() && isGrammar(realTarget(file)) ? 'grammar' : project.whyRefused(path);
}

function realTarget(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}

function whyStyleIsUnknown({ project, path }: Place): LeftAlone | undefined {
  return project.styleOf(path).name === 'rebar3_format' ? 'other-formatter' : undefined;
}

/** For the files of another formatter, the project's one notice says it all. */
function warningFor(reason: LeftAlone | undefined, { project, path }: Place) {
  const hasNotice = reason === 'other-formatter' && project.whyLeftAlone(path) === reason;
  return reason && !hasNotice ? leftAloneWarning(reason) : undefined;
}

/** One that cannot be read is kept, to be reported. */
function startsAsErlang(file: string, path: string): boolean {
  const start = isErlangPath(path) ? undefined : readStart(file, START_BYTES);
  return !start || holdsErlang(path, start);
}
