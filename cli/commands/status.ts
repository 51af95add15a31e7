import { type Command, Option } from 'commander';
import { openRepository } from '../../local/git/repository.ts';
import { mergeBase } from '../../local/git/revisions.ts';
import { positiveInteger } from '../arguments.ts';
import { Exit } from '../command.ts';
import { addHeaderFlags, type HeaderFlags } from '../header-flags.ts';
import { measureFiles } from '../measure/measure.ts';
import { selectOnDisk } from '../measure/selection.ts';
import { openWorkspace, repositoryIfAny } from '../measure/workspace.ts';
import { palette, wantsColour } from '../output/colours.ts';
import { isTerminal, writeOut } from '../output/streams.ts';
import { type StatusReport, statusReport } from '../status/status-report.ts';
import { statusText, summaryText } from '../status/status-text.ts';
import { measureEachStyle } from '../status/styles.ts';
import { addStyleFlags, type StyleFlags } from '../style-flags.ts';

interface StatusFlags extends HeaderFlags, StyleFlags {
  readonly base?: string;
  readonly depth?: number;
  readonly summary?: boolean;
  readonly maxLines?: number;
  readonly json?: boolean;
}

const EXAMPLES = `
Examples:
  efmt-bot status                     how far along each folder is
  efmt-bot status --depth 2           one row for each application in apps/
  efmt-bot status --base origin/main  in CI: fail if unformatted code grew`;

export function define(command: Command): void {
  command
    .description('Show the share of lines, forms and files that are in style, by folder.')
    .argument('[paths...]', 'count only these files and folders')
    .option('--base <ref>', 'exit 1 if more lines are unformatted than where this branch left <ref>')
    .option('--depth <n>', 'count deeper folders with the one that is <n> below the root', positiveInteger)
    .addOption(new Option('--summary', 'print only the totals').conflicts(['json', 'depth']))
    .option(
      '--max-lines <n>',
      'count sweeps of this size (default: sweep.max_lines, or 500)',
      positiveInteger,
    )
    .option('--json', 'print the figures as JSON');
  addHeaderFlags(addStyleFlags(command)).addHelpText('after', EXAMPLES).action(status);
}

async function status(named: string[], flags: StatusFlags): Promise<void> {
  const { base: ref } = flags;
  const repository = ref === undefined ? repositoryIfAny() : openRepository();
  const commit = repository && ref !== undefined && mergeBase(repository, ref);
  const workspace = await openWorkspace(repository, named, flags);
  const selection = await selectOnDisk(workspace);
  const measures = await measureFiles(
    workspace,
    selection.paths.map((path) => ({ path })),
  );
  const growth = commit
    ? await (await import('../status/growth.ts')).growthSince(
        repository,
        commit,
        workspace,
        selection,
        measures,
      )
    : undefined;
  const { project } = workspace;
  const otherFormatters = selection.excluded.filter(({ reason }) => reason === 'other-formatter');
  const findings = {
    ...selection,
    measures,
    styles: project.stylesIn([...measures, ...otherFormatters].map(({ path }) => path)),
    byStyle: await measureEachStyle(workspace, measures),
    maxLines: flags.maxLines ?? project.settings.sweep.maxLines,
    base: growth && ref !== undefined ? { ref, ...growth } : undefined,
  };
  writeOut(render(statusReport(findings, flags.depth), flags));
  process.exitCode = growth?.grew ? Exit.needsFormatting : Exit.done;
}

function render(report: StatusReport, { json, summary }: StatusFlags): string {
  if (json) return `${JSON.stringify(report, undefined, 2)}\n`;
  const paint = palette(wantsColour('stdout'));
  const columns = isTerminal('stdout') ? process.stdout.columns || 80 : undefined;
  return summary ? summaryText(report, paint) : statusText(report, { paint, columns });
}
