import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../../dist/efmt-bot.cjs', import.meta.url));

// The user's own git settings, such as signing and shared hooks, stay out of it.
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_PAGER: 'cat',
};

export const say = (text: string) => console.log(`\n# ${text}`);

/** A scratch repository whose first commit holds `files`. */
export class Playground {
  private readonly dir = mkdtempSync(join(tmpdir(), 'efmt-bot-demo-'));

  constructor(files: Record<string, string>) {
    process.on('exit', () => rmSync(this.dir, { recursive: true, force: true }));
    for (const [path, text] of Object.entries(files)) this.write(path, text);
    this.run(['git', 'init']);
    this.run(['git', 'config', 'user.name', 'Demo']);
    this.run(['git', 'config', 'user.email', 'demo@example.invalid']);
    this.run(['git', 'add', '.']);
    this.run(['git', 'commit', '-m', 'Legacy code']);
  }

  write(path: string, text: string): void {
    mkdirSync(dirname(join(this.dir, path)), { recursive: true });
    writeFileSync(join(this.dir, path), text);
  }

  edit(path: string, from: string, to: string): void {
    const text = readFileSync(join(this.dir, path), 'utf8');
    if (!text.includes(from)) throw new Error(`${path} has no ${from}`);
    this.write(path, text.replace(from, to));
  }

  /** Runs a command quietly, and returns its output. */
  run(command: readonly string[]): string {
    return this.spawn(command, 'pipe', 0);
  }

  /** Runs a command as if it were typed in the terminal. */
  show(command: readonly string[], expectedStatus = 0): void {
    console.log(`$ ${command.map((word) => (word.includes(' ') ? `'${word}'` : word)).join(' ')}`);
    this.spawn(command, 'inherit', expectedStatus);
  }

  private spawn(
    [name, ...args]: readonly string[],
    stdio: 'pipe' | 'inherit',
    expectedStatus: number,
  ): string {
    const [program, ...lead] = name === 'efmt-bot' ? [process.execPath, BIN] : [name];
    const result = spawnSync(program, [...lead, ...args], { cwd: this.dir, env, stdio, encoding: 'utf8' });
    if (result.status !== expectedStatus) {
      throw new Error(
        `${name} ${args.join(' ')} ended with ${result.error ?? result.status}\n${result.stderr ?? ''}`,
      );
    }
    return result.stdout ?? '';
  }
}
