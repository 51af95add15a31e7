import type { Command } from 'commander';
import { serve } from '../../editor/server.ts';
import { diagnosticFor } from '../output/diagnostics.ts';
import { ownVersion } from '../version.ts';

const EXAMPLE = `
Example, as the command of a language server in your editor's settings:
  efmt-bot lsp --stdio`;

export function define(command: Command): void {
  command
    .description('Run a language server that formats the lines you changed, before they are saved.')
    .option('--stdio', 'talk over standard input and output, which is the only way')
    .option('--clientProcessId <pid>', 'exit when this process does (VS Code passes it)')
    .addHelpText('after', EXAMPLE)
    .action(() => serve({ version: ownVersion(), diagnosticFor }));
}
