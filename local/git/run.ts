// Starts git directly, for the hook and for bytes. simple.ts has simple-git, for the rest.
import { spawn, spawnSync } from 'node:child_process';
import { EfmtError } from '../../engine/problems/problem.ts';
import { GitProblems } from './problems.ts';

export interface GitOptions {
  readonly input?: string | Uint8Array;
  readonly env?: Readonly<Record<string, string>>;
}

export interface GitResult {
  readonly status: number | null;
  readonly stdout: Buffer;
  readonly stderr: string;
}

const PINNED_ENV = {
  // Messages are matched, and quoted in our own English ones.
  LANGUAGE: 'en',
  // Reading must not take the index lock from under an editor or another git.
  GIT_OPTIONAL_LOCKS: '0',
  // Clients such as Magit set these for hooks, which would change what our pathspecs match.
  GIT_LITERAL_PATHSPECS: '0',
  GIT_GLOB_PATHSPECS: '0',
  GIT_NOGLOB_PATHSPECS: '0',
  GIT_ICASE_PATHSPECS: '0',
};

/** Runs git in one folder, without a shell. */
export class Git {
  private readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;

  constructor(cwd: string, env: GitOptions['env'] = {}) {
    this.cwd = cwd;
    this.env = { ...process.env, ...PINNED_ENV, ...env };
  }

  /** For commands whose exit status is an answer. */
  attempt(args: readonly string[], { input, env }: GitOptions = {}): GitResult {
    const { error, pid, status, stdout, stderr } = spawnSync('git', args, {
      cwd: this.cwd,
      env: { ...this.env, ...env },
      input,
      maxBuffer: Number.POSITIVE_INFINITY,
      windowsHide: true,
    });
    // Once git has started, an error only means that it left input unread, and its status says why.
    if (error && !pid) throw notStarted(error);
    return { status, stdout, stderr: stderr.toString() };
  }

  bytes(args: readonly string[], options?: GitOptions): Buffer {
    const result = this.attempt(args, options);
    if (result.status !== 0) throw gitFailure(args, result.stderr);
    return result.stdout;
  }

  /** The output without its final line end. */
  text(args: readonly string[], options?: GitOptions): string {
    return this.bytes(args, options).toString().replace(/\n$/, '');
  }

  /** The output of a command given `-z`. */
  fields(args: readonly string[], options?: GitOptions): string[] {
    return this.bytes(args, options).toString().split('\0').slice(0, -1);
  }

  /** Like `fields`, for long output. Leaving the loop early stops git. */
  async *streamFields(args: readonly string[], { input, env }: GitOptions = {}): AsyncGenerator<string> {
    const child = spawn('git', args, { cwd: this.cwd, env: { ...this.env, ...env }, windowsHide: true });
    const ended = new Promise<Error | number | null>((done) => child.on('error', done).on('close', done));
    let stderr = '';
    child.stderr.setEncoding('utf8').on('data', (text) => {
      stderr += text;
    });
    child.stdin.on('error', () => {}).end(input);
    try {
      let rest = '';
      for await (const chunk of child.stdout.setEncoding('utf8')) {
        const fields = `${rest}${chunk}`.split('\0');
        rest = fields.pop() ?? '';
        yield* fields;
      }
      const outcome = await ended;
      if (outcome instanceof Error) throw notStarted(outcome);
      if (outcome !== 0) throw gitFailure(args, stderr);
      if (rest) yield rest;
    } finally {
      child.kill();
    }
  }
}

/** Input for a command given `-z --stdin`. */
export function nulTerminated(fields: readonly string[]): string {
  return fields.map((field) => `${field}\0`).join('');
}

/** A pathspec that matches this path and what is below it, whatever characters it has. */
export function literalPathspec(path: string): string {
  return `:(literal)${path}`;
}

export function gitFailure(args: readonly string[], stderr: string): EfmtError {
  const command = args.find((arg) => /^[a-z-]+$/.test(arg) && !arg.startsWith('-'));
  return new EfmtError(GitProblems.gitFailed, `git ${command} failed: ${stderr.trim() || 'no reason given'}`);
}

function notStarted(error: Error): EfmtError {
  return new EfmtError(GitProblems.gitMissing, `could not start git (${error.message}); is it on PATH?`);
}
