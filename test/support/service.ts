// Runs the built `efmt-bot serve` against the stand-in. The demo and the benchmark use this too.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../../dist/efmt-bot.js', import.meta.url));
const DEFAULTS = { HOST: '127.0.0.1', PORT: '0', SWEEP_ROUND_SECONDS: '0', WARM_UP_WEBHOOKS: '0' };

/** Waits until `condition` returns something truthy, and returns that. */
export async function until(condition, patienceMs = 100_000) {
  const deadline = Date.now() + patienceMs;
  while (Date.now() < deadline) {
    const value = await condition();
    if (value) return value;
    await sleep(20);
  }
  throw new Error(`Gave up waiting for ${condition}`);
}

export class Service {
  stdout = '';
  stderr = '';

  /** Nothing is inherited from the environment, so a developer's own App and Redis are never used. */
  constructor(github, { env = {}, args = [], cwd = github.dir, bin = BIN } = {}) {
    this.process = spawn(process.execPath, [bin, 'serve', ...args], {
      cwd,
      env: { ...github.appEnv(), ...DEFAULTS, ...env },
    });
    for (const stream of ['stdout', 'stderr']) {
      this.process[stream].setEncoding('utf8').on('data', (text) => {
        this[stream] += text;
      });
    }
    /** Resolves with the exit code, or with the signal that ended it. */
    this.ended = once(this.process, 'close').then(([code, signal]) => code ?? signal);
  }

  /** The entries of the log with that message. */
  logged(message) {
    const lines = this.stdout.split('\n').slice(0, -1);
    return lines.filter((line) => line.includes(`"msg":"${message}`)).map((line) => JSON.parse(line));
  }

  async ready() {
    const listening = await until(() => {
      if (this.process.exitCode !== null) throw new Error(`The service ended: ${this.stderr}`);
      return this.logged('Listening on')[0];
    });
    this.url = listening.url;
    this.webhookUrl = listening.url + listening.webhookPath;
    return this;
  }

  jobsDone(count) {
    return until(() => this.logged('job done').length >= count);
  }

  stop(signal = 'SIGTERM') {
    this.process.kill(signal);
    return this.ended;
  }
}
