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
const DIFF_BYTES = 60_000;
const MAX_ANNOTATIONS = 500;

export interface Delivery {
  /** The changes that have a suggestion. The others are shown as a diff. */
  readonly offered: ReadonlySet<LineChange>;
  readonly howToFix: string;
  readonly fixButton: boolean;
  readonly notes: readonly (string | undefined)[];
}

export function reportOn({ files, settings, unchecked }: Analysis, delivery: Delivery): CheckReport {
  const unformatted = files.filter(({ formatted }) => formatted);
  const notes = files.flatMap(({ path, diagnostics }) => diagnostics.map((note) => ({ ...note, path })));
  const findings = files.flatMap(({ path, findings = [] }) => findings.map((found) => ({ ...found, path })));
  const incomplete = unchecked > 0 || notes.some(({ severity }) => severity === 'error');
  const needsWork = unformatted.length > 0;
  const title = titleFor(files.length, unformatted.length, findings.length, incomplete);
  const fileList = unformatted.map(
    ({ path, changes }) => `- ${code(path)}: ${count(changes.length, 'change')}`,
  );
  const text = diffText(unformatted, delivery.offered);
  return {
    conclusion: needsWork || incomplete || findings.length > 0 ? settings.review.check : 'success',
    title,
    summary: paragraphs(
      `${title}.`,
      limited(fileList, LIST_BYTES, '\n'),
      text && 'What has no suggestion is shown below as a diff.',
      ...delivery.notes,
      needsWork && delivery.howToFix,
      unchecked > 0 &&
        `Not checked: ${count(unchecked, 'changed file')}, because this pull request is over the limit. ` +
          'GitHub lists 3,000 files, and efmt-bot formats 1,000.',
      notes.length > 0 && 'Left as it is:',
      limited(notes.map(showFinding), LIST_BYTES, '\n\n'),
      findings.length > 0 && 'On changed lines:',
      limited(findings.map(showFinding), LIST_BYTES, '\n\n'),
    ),
    text,
    annotations: [...notes, ...findings]
      .slice(0, MAX_ANNOTATIONS)
      .map((found) => annotationFor(remarkOn(found.path, found))),
    fixButton: needsWork && delivery.fixButton,
  };
}

export function reportFailure(
  failure: Finding,
  settings: Settings | undefined,
  retrying = false,
): CheckReport {
  const cure = failure.path
    ? 'Settings are read from the base branch, so mend it there.'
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

export function showFinding(finding: Finding): string {
  return fenced('text', renderDiagnostic(finding.path, finding).slice(0, 2000));
}

function titleFor(checked: number, unformatted: number, findings: number, incomplete: boolean): string {
  const faults = [
    unformatted > 0 && `${count(unformatted, 'file')} ${unformatted === 1 ? 'needs' : 'need'} formatting`,
    findings > 0 && `${count(findings, 'finding')} on changed lines`,
  ].filter(Boolean);
  if (faults.length > 0) return faults.join(', ');
  if (incomplete) return 'Some changed code could not be checked';
  return checked === 0 ? 'No Erlang code to format' : 'The changed lines are formatted';
}

function diffText(files: readonly FileResult[], offered: ReadonlySet<LineChange>): string | undefined {
  const partsOf = (anchored: boolean) =>
    files.flatMap(({ path, changes }) => {
      const shown = changes.filter((change) => change.anchored === anchored && !offered.has(change));
      return diffParts(path, shown);
    });
  // What can never be a suggestion comes first, in case there is no room for everything.
  return limited([...partsOf(false), ...partsOf(true)], DIFF_BYTES, '\n\n') || undefined;
}
