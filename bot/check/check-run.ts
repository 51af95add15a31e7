// A run is created already completed. So no crash, kill or rate limit can leave one spinning.

import { CHECK_NAME, FIX_BUTTON_ID } from '../basics/names.ts';
import type { GitHub } from '../github/client.ts';
import { optional } from '../github/errors.ts';
import { writeOnce } from '../github/write-once.ts';

export interface Annotation {
  readonly path: string;
  readonly line: number;
  readonly endLine?: number;
  readonly column?: number;
  readonly level: 'notice' | 'warning' | 'failure';
  readonly title: string;
  readonly message: string;
}

export interface CheckReport {
  readonly conclusion: 'success' | 'neutral' | 'failure';
  readonly title: string;
  readonly summary: string;
  readonly text?: string;
  readonly annotations: readonly Annotation[];
  readonly fixButton: boolean;
}

export interface CheckTarget {
  /** That of the required check by default. */
  readonly name?: string;
  /** What is checked, as job/check-subject.ts reads it. */
  readonly subject: string;
  readonly headSha: string;
}

interface CheckRun {
  readonly id: number;
  readonly external_id: string | null;
  readonly conclusion: string | null;
  readonly output: {
    readonly summary: string | null;
    readonly text?: string | null;
    readonly annotations_count: number;
  };
}

const ANNOTATIONS_PER_REQUEST = 50;
const FIX_BUTTON = {
  label: 'Fix formatting',
  description: 'Commit the formatting to this branch',
  identifier: FIX_BUTTON_ID,
};

/** Puts `report` on the head commit, unless the newest run there already says the same. */
export async function publishCheck(github: GitHub, target: CheckTarget, report: CheckReport, rerun = false) {
  const { conclusion, title, summary, text, annotations } = report;
  const outputFrom = (start: number) => {
    const batch = annotations.slice(start, start + ANNOTATIONS_PER_REQUEST);
    return { title, summary, text, annotations: batch.map(toGitHub) };
  };
  const findSame = async () => {
    const run = await newestRun(github, target);
    const isSame = run?.external_id === target.subject && run.conclusion === conclusion;
    return isSame && run.output.summary === summary && (run.output.text ?? text ?? '') === (text ?? '')
      ? run
      : undefined;
  };
  const create = () =>
    github.write<CheckRun>('POST', '/check-runs', {
      name: target.name ?? CHECK_NAME,
      head_sha: target.headSha,
      external_id: target.subject,
      status: 'completed',
      conclusion,
      output: outputFrom(0),
      actions: report.fixButton ? [FIX_BUTTON] : [],
    });

  const earlier = await optional(findSame());
  const findCreated = async () => {
    const run = await findSame();
    return run?.id === earlier?.id ? undefined : run;
  };
  const { id, output } = earlier && !rerun ? earlier : await writeOnce(github, create, findCreated);

  // Annotations are appended, so their count tells which batches have landed.
  const landed = Math.max(output.annotations_count || 0, ANNOTATIONS_PER_REQUEST);
  for (let start = landed; start < annotations.length; start += ANNOTATIONS_PER_REQUEST) {
    const update = { check_run_id: id, output: outputFrom(start) };
    const findAppended = async () => {
      const run = await findSame();
      return run && run.output.annotations_count > start ? run : undefined;
    };
    await writeOnce(github, () => github.write('PATCH', '/check-runs/{check_run_id}', update), findAppended);
  }
}

/** The run that counts: of those with one name, GitHub goes by the newest. */
export async function newestRun(github: GitHub, target: CheckTarget): Promise<CheckRun | undefined> {
  const runs = await listRuns(github, target.headSha, target.name ?? CHECK_NAME, 'latest');
  return runs.filter(({ conclusion }) => conclusion).sort((a, b) => b.id - a.id)[0];
}

export async function listRuns(github: GitHub, ref: string, name: string, filter: 'latest' | 'all') {
  const query = { ref, check_name: name, filter, per_page: 100 };
  return (await github.get<{ check_runs: CheckRun[] }>('/commits/{ref}/check-runs', query)).check_runs;
}

function toGitHub({ path, line, endLine = line, column, level, title, message }: Annotation) {
  const columns = column && endLine === line ? { start_column: column, end_column: column } : {};
  return { path, start_line: line, end_line: endLine, ...columns, annotation_level: level, title, message };
}
