// Keep efmt.schema.json and docs/settings.md in step with this file.
import { DEFAULT_SETTINGS, FORMATTER_PRESETS, type FormatterStep, type Settings } from './settings.ts';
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
    'formatter',
    'review',
    'sweep',
  ]);
  return {
    include: readPaths(file.include, 'globs'),
    exclude: readPaths(file.exclude, 'globs'),
    includeDirs: readPaths(file.include_dirs, 'folders').map((folder) => folder.replaceAll('\\', '/')),
    lineLength: file.line_length?.integer(1),
    formatter: readFormatter(file.formatter),
    review: readReview(file.review),
    sweep: readSweep(file.sweep),
  };
}

function readPaths(value: YamlValue | undefined, kind: string): string[] {
  return value?.items().map((item) => item.text(`a list of ${kind} such as ["a", "b/c"]`, ONE_PATH)) ?? [];
}

function readFormatter(value: YamlValue | undefined): FormatterStep[] {
  const steps = value?.items().map(readStep) ?? [];
  return steps.every((step) => step === 'efmt') ? [] : steps;
}

function readStep(step: YamlValue): FormatterStep {
  if (!step.isMap) return step.oneOf(FORMATTER_PRESETS);
  const { command } = step.fields(['command']);
  if (!command) return step.refuse('a preset or `command: [program, argument, ...]`');
  // No shell runs it, so nothing would split one string into words.
  const words = command.isList ? command.items() : [];
  if (words.length === 0) return command.refuse('a list of a program and its arguments');
  return { command: words.map((word) => word.text('strings (put a number or {file} in quotes)')) };
}

function readReview(value: YamlValue | undefined): Settings['review'] {
  const usual = DEFAULT_SETTINGS.review;
  const review = value?.fields(['drafts', 'max_suggestions', 'check', 'auto_fix']);
  return {
    drafts: review?.drafts?.boolean() ?? usual.drafts,
    maxSuggestions: review?.max_suggestions?.integer(0) ?? usual.maxSuggestions,
    check: review?.check?.oneOf(['neutral', 'failure']) ?? usual.check,
    autoFix: review?.auto_fix?.boolean() ?? usual.autoFix,
  };
}

function readSweep(value: YamlValue | undefined): Settings['sweep'] {
  const usual = DEFAULT_SETTINGS.sweep;
  const sweep = value?.fields(['enabled', 'max_lines', 'interval_hours', 'stale_branch_days']);
  return {
    enabled: sweep?.enabled?.boolean() ?? usual.enabled,
    maxLines: sweep?.max_lines?.integer(1) ?? usual.maxLines,
    intervalHours: sweep?.interval_hours?.integer(0) ?? usual.intervalHours,
    staleBranchDays: sweep?.stale_branch_days?.integer(0) ?? usual.staleBranchDays,
  };
}
