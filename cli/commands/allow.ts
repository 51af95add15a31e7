import type { Command } from 'commander';
import { printable } from '../../engine/problems/render.ts';
import { openProject } from '../../local/disk/project.ts';
import { runsAProgram, spell } from '../../local/formatters/host.ts';
import { allowFormatters, localRecipes, revokeFormatters } from '../../local/git/allowed-formatters.ts';
import { openRepository, type Repository } from '../../local/git/repository.ts';
import { printNotices } from '../output/diagnostics.ts';
import { writeOut } from '../output/streams.ts';

const EXAMPLES = `
Examples:
  efmt-bot allow           after reading \`formatter\` in .efmt.yml
  efmt-bot allow --revoke  take back all that was allowed in this clone

In CI, list the formatters instead: EFMT_ALLOW_FORMATTERS='erlfmt, erlalign'`;

export function define(command: Command): void {
  command
    .description(
      'Let the formatter that .efmt.yml names now run in this clone. A changed one must be allowed again.',
    )
    .option('--revoke', 'allow none')
    .addHelpText('after', EXAMPLES)
    .action(async ({ revoke }: { revoke?: boolean }) => {
      const repository = openRepository();
      if (!revoke) await allow(repository);
      else if (revokeFormatters(repository)) writeOut('Took back the formatters allowed in this clone.\n');
      else writeOut('No formatter was allowed in this clone.\n');
    });
}

async function allow(repository: Repository): Promise<void> {
  const { root } = repository;
  const project = await openProject(root);
  printNotices(project.noticesFor([]), root);
  const steps = project.settings.formatter.filter(runsAProgram);
  if (steps.length === 0) {
    writeOut('Nothing to allow: .efmt.yml names no other formatter.\n');
    return;
  }
  allowFormatters(repository, steps);
  writeOut(`Allowed to run in this clone: ${printable(steps.map(spell).join(', '))}\n`);
  // A missing program is better heard of now than in the middle of a commit.
  localRecipes(steps, { root, repository });
}
