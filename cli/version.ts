import { readFileSync } from 'node:fs';
import { type Command, CommanderError } from 'commander';
import { writeOut } from './output/streams.ts';

/** Unlike commander's own flag, this reads package.json only when asked. */
export function addVersionFlag(command: Command): Command {
  return command.option('-V, --version', 'print the version').on('option:version', () => {
    const version = ownVersion();
    writeOut(`efmt-bot ${version}\n`);
    throw new CommanderError(0, 'commander.version', version);
  });
}

export function ownVersion(): string {
  // Every chunk of the bundle lies directly in dist/.
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  const { version }: { version: string } = JSON.parse(manifest);
  return version;
}
