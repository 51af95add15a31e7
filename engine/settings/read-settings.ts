// Keep efmt.schema.json and docs/settings.md in step with this file.
import { readStyle } from './read-style.ts';
import { type CommitSettings, DEFAULT_SETTINGS, type Settings } from './settings.ts';
import { decodeSettings } from './text.ts';
import { YamlValue } from './yaml-value.ts';

/** `deps, gen` is one string to YAML, and would match nothing. */
const ONE_PATH = /^(?!.*, )\S/;

export function readSettings(bytes: Uint8Array): Settings {
  const root = YamlValue.parse(decodeSettings(bytes));
  const file = root.fields([
    'include',
    'exclude',
    'include_dirs',
    'line_length',
    'style',
    'print_width',
    'formatter',
    'format_generated',
    'review',
    'sweep',
  ]);
  return {
    include: readPaths(file.include, 'globs'),
    exclude: readPaths(file.exclude, 'globs'),
    includeDirs: readPaths(file.include_dirs, 'folders').map((folder) => folder.replaceAll('\\', '/')),
    lineLength: file.line_length?.integer(1),
    ...readStyle(file.style, file.formatter),
    printWidth: file.print_width?.integer(1),
    formatGenerated: file.format_generated?.boolean() ?? DEFAULT_SETTINGS.formatGenerated,
    review: readReview(file.review),
    sweep: readSweep(file.sweep),
  };
}

function readPaths(value: YamlValue | undefined, kind: string): string[] {
  return value?.items().map((item) => item.text(`a list of ${kind} such as ["a", "b/c"]`, ONE_PATH)) ?? [];
}

function readCommit(fields: { commit_message?: YamlValue; sign_off?: YamlValue } = {}): CommitSettings {
  return {
    commitMessage: fields.commit_message?.text('a commit message (put one that has `: ` in quotes)').trim(),
    signOff: fields.sign_off?.boolean() ?? false,
  };
}

function readReview(value: YamlValue | undefined): Settings['review'] {
  const usual = DEFAULT_SETTINGS.review;
  const review = value?.fields([
    'drafts',
    'max_suggestions',
    'check',
    'auto_fix',
    'skip_label',
    'commit_message',
    'sign_off',
  ]);
  return {
    drafts: review?.drafts?.boolean() ?? usual.drafts,
    maxSuggestions: review?.max_suggestions?.integer(0) ?? usual.maxSuggestions,
    check: review?.check?.oneOf(['neutral', 'failure']) ?? usual.check,
    autoFix: review?.auto_fix?.boolean() ?? usual.autoFix,
    skipLabel: review?.skip_label?.text('the name of a label') ?? usual.skipLabel,
    ...readCommit(review),
  };
}

function readSweep(value: YamlValue | undefined): Settings['sweep'] {
  const usual = DEFAULT_SETTINGS.sweep;
  const sweep = value?.fields([
    'enabled',
    'max_lines',
    'interval_hours',
    'stale_branch_days',
    'ignore_branches',
    'commit_message',
    'sign_off',
    'commit_msg_hook',
  ]);
  return {
    enabled: sweep?.enabled?.boolean() ?? usual.enabled,
    maxLines: sweep?.max_lines?.integer(1) ?? usual.maxLines,
    intervalHours: sweep?.interval_hours?.integer(0) ?? usual.intervalHours,
    staleBranchDays: sweep?.stale_branch_days?.integer(0) ?? usual.staleBranchDays,
    ignoreBranches: readPaths(sweep?.ignore_branches, 'globs'),
    ...readCommit(sweep),
    commitMsgHook: sweep?.commit_msg_hook?.boolean() ?? usual.commitMsgHook,
  };
}
