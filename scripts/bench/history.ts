// Replays a repository's commits, and counts the lines that formatting rewrites beside the touched ones.
// Git does the counting, so that the engine is not its own judge.
import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { STYLE_NAMES } from '../../engine/settings/settings.ts';
import { formatChange, type StyleName } from '../../index.ts';
import { withTemporaryFolder } from '../../local/disk/temporary.ts';

const COMMITS = 300;
const SMALL_EDIT_LINES = 60;
const maxBuffer = 1 << 30;

interface Count {
  readonly touched: number;
  readonly rewritten: number;
}

export function run({ repository }: { repository?: string }): void {
  if (!repository) {
    console.log('Skipped: name a git repository of Erlang code with --repository.');
    return;
  }
  const git = (...args: string[]) => execFileSync('git', args, { cwd: repository, maxBuffer });
  const raw = ['--raw', '--no-abbrev', '--no-renames', '--diff-filter=M', '--format='];
  const log = git('log', `-${COMMITS}`, '--no-merges', ...raw, '--', '*.erl', '*.hrl').toString();
  const edits = [...log.matchAll(/^:\d+ \d+ (\w+) (\w+) M/gm)].map(([, ...ids]) =>
    ids.map((id) => git('cat-file', 'blob', id)),
  );
  for (const style of STYLE_NAMES) {
    const counts = edits.map(([before, after]) => count(before, after, style));
    report(`${style}, all edited files`, counts);
    report(
      `${style}, with at most ${SMALL_EDIT_LINES} touched lines`,
      counts.filter(({ touched }) => touched <= SMALL_EDIT_LINES),
    );
  }
}

function count(before: Buffer, after: Buffer, style: StyleName): Count {
  const touched = new Set(linesOnlyIn(after, before));
  const lines = after.toString().split('\n');
  const rewritten = linesOnlyIn(after, formatChange(before, after, { style }).bytes).filter(
    (line) => !touched.has(line) && lines[line - 1].trim() !== '',
  );
  return { touched: touched.size, rewritten: rewritten.length };
}

/** The numbers of the lines of `text` that `other` lacks. */
function linesOnlyIn(text: Uint8Array, other: Uint8Array): number[] {
  return withTemporaryFolder((folder) => {
    writeFileSync(join(folder, 'other'), other);
    writeFileSync(join(folder, 'text'), text);
    const args = ['diff', '--no-index', '--no-color', '--no-ext-diff', '-U0', 'other', 'text'];
    const diff = spawnSync('git', args, { cwd: folder, encoding: 'latin1', maxBuffer }).stdout;
    return [...diff.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)].flatMap(([, first, length = '1']) =>
      Array.from({ length: Number(length) }, (_, offset) => Number(first) + offset),
    );
  });
}

function report(title: string, counts: readonly Count[]): void {
  const sum = (key: keyof Count) => counts.reduce((total, each) => total + each[key], 0);
  const ratio = (sum('rewritten') / Math.max(sum('touched'), 1)).toFixed(3);
  console.log(
    `${title}: ${counts.length} files, ${sum('touched')} lines touched, ` +
      `${sum('rewritten')} others rewritten, ${ratio} for each`,
  );
}
