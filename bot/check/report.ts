import { EngineProblems } from '../../engine/problems/engine.ts';
import type { Diagnostic } from '../../engine/problems/problem.ts';
import { renderDiagnostic } from '../../engine/problems/render.ts';
import type { Settings } from '../../engine/settings/settings.ts';
import type { Analysis, FileResult } from '../analysis/analyse.ts';
import { code, count, fenced, limited, paragraphs } from '../basics/markdown.ts';
import type { LineChange } from '../changes/plan.ts';
import type { Finding } from '../sandbox/finding.ts';
import { annotationFor, remarkOn } from './annotations.ts';
import type { CheckReport } from './check-run.ts';
import { diffParts } from './diff.ts';

// The summary and the text each hold 65,535 bytes.
const LIST_BYTES = 15_000;
const SETTINGS_BYTES = 5000;
const DIFF_BYTES = 60_000;
const MAX_ANNOTATIONS = 500;

export interface Delivery {
  /** The changes that have an open suggestion. */
  readonly offered?: ReadonlySet<LineChange>;
  readonly howToFix: string;
  readonly fixButton?: boolean;
  readonly notes?: readonly (string | undefined)[];
}

export function reportOn(
  { files, settings, onSettings, unchecked }: Analysis,
  delivery: Delivery,
): CheckReport {
  const unformatted = files.filter(({ formatted }) => formatted);
  const notes = files.flatMap(({ path, diagnostics }) => diagnostics.map((note) => ({ ...note, path })));
  const findings = files.flatMap(({ path, findings = [] }) => findings.map((found) => ({ ...found, path })));
  const incomplete = unchecked > 0 || notes.some(leavesUnchecked);
  const breaksSettings = onSettings.some(({ severity }) => severity === 'error');
  const needsWork = unformatted.length > 0;
  const title = titleFor(files.length, incomplete, [
    breaksSettings && 'Wrong settings',
    needsWork &&
      `${count(unformatted.length, 'file')} ${unformatted.length === 1 ? 'needs' : 'need'} formatting`,
    findings.length > 0 && `${count(findings.length, 'finding')} on changed lines`,
  ]);
  const fileList = unformatted.map(
    ({ path, changes }) => `- ${code(path)}: ${count(changes.length, 'change')}`,
  );
  // No event tells us when a thread is resolved, so a check that blocks a merge relies on none.
  const showsAll = settings.review.check === 'failure';
  const text = diffText(unformatted, delivery.offered ?? new Set(), showsAll);
  return {
    conclusion:
      needsWork || incomplete || breaksSettings || findings.length > 0 ? settings.review.check : 'success',
    title,
    summary: paragraphs(
      `${title}.`,
      breaksSettings && 'Once this is merged, efmt-bot could no longer read its settings:',
      limited(onSettings.map(showFinding), SETTINGS_BYTES, '\n\n'),
      limited(fileList, LIST_BYTES, '\n'),
      text && (showsAll ? 'The diff is below.' : 'What has no open suggestion is shown below as a diff.'),
      ...(delivery.notes ?? []),
      needsWork && delivery.howToFix,
      unchecked > 0 &&
        `Not checked: ${count(unchecked, 'changed file')}, because this change is over the limit. ` +
          'GitHub lists 3,000 files, and efmt-bot formats 1,000.',
      notes.length > 0 && 'Left as it is:',
      limited(notes.map(showFinding), LIST_BYTES, '\n\n'),
      findings.length > 0 && 'On changed lines:',
      limited(findings.map(showFinding), LIST_BYTES, '\n\n'),
    ),
    text,
    annotations: [...onSettings, ...notes, ...findings]
      .slice(0, MAX_ANNOTATIONS)
      .map((found) => annotationFor(remarkOn(found.path, found))),
    fixButton: needsWork && delivery.fixButton === true,
  };
}

export function reportFailure(
  failure: Finding,
  settings: Settings | undefined,
  retrying = false,
): CheckReport {
  const cure = failure.path
    ? 'Settings are read from the base branch. A pull request that mends them passes this check.'
    : 'Run the check again to retry.';
  return {
    conclusion: settings?.review.check ?? 'neutral',
    title: 'efmt-bot could not finish',
    summary: paragraphs(
      'efmt-bot could not finish checking this commit:',
      showFinding(failure),
      retrying ? 'It will try again by itself.' : cure,
    ),
    annotations: [],
    fixButton: false,
  };
}

export function reportSkipped(label: string): CheckReport {
  return {
    conclusion: 'neutral',
    title: 'Not checked',
    summary: `The label ${code(label)} turns efmt-bot off for this pull request. Remove it to have it checked.`,
    annotations: [],
    fixButton: false,
  };
}

export function showFinding(finding: Finding): string {
  return fenced('text', renderDiagnostic(finding.path, finding).slice(0, 2000));
}

/** A form that another formatter would rewrite is only warned of, but it is not in style. */
function leavesUnchecked({ severity, code }: Diagnostic): boolean {
  return severity === 'error' || code === EngineProblems.otherFormatterChangedTokens.code;
}

function titleFor(checked: number, incomplete: boolean, faults: readonly (string | false)[]): string {
  if (faults.some(Boolean)) return faults.filter(Boolean).join(', ');
  if (incomplete) return 'Some changed code could not be checked';
  return checked === 0 ? 'No Erlang code to format' : 'The changed lines are formatted';
}

function diffText(files: readonly FileResult[], offered: ReadonlySet<LineChange>, showsAll: boolean) {
  // What can never be a suggestion comes first, in case there is no room for everything.
  const rankOf = (change: LineChange) => (offered.has(change) ? 2 : Number(change.anchored));
  const parts = (showsAll ? [0, 1, 2] : [0, 1]).flatMap((rank) =>
    files.flatMap(({ path, changes }) =>
      diffParts(
        path,
        changes.filter((change) => rankOf(change) === rank),
      ),
    ),
  );
  return limited(parts, DIFF_BYTES, '\n\n') || undefined;
}
