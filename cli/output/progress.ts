import { isTerminal, showStatus } from './streams.ts';

/** Work that ends sooner shows no bar. */
const QUIET_MS = 250;
const REDRAW_MS = 80;
const BAR_CELLS = 24;

/** A bar on standard error if that is a terminal, and nothing otherwise. */
export class Progress {
  private readonly label: string;
  private readonly total: number;
  private readonly isEnabled = process.env.TERM !== 'dumb' && isTerminal('stderr');
  private nextDraw = Date.now() + QUIET_MS;

  constructor(label: string, total: number) {
    this.label = label;
    this.total = total;
  }

  update(done: number): void {
    if (!this.isEnabled || Date.now() < this.nextDraw) return;
    this.nextDraw = Date.now() + REDRAW_MS;
    const filled = Math.min(BAR_CELLS, Math.round((BAR_CELLS * done) / Math.max(1, this.total)));
    const line = `${this.label} ${'█'.repeat(filled)}${'░'.repeat(BAR_CELLS - filled)} ${done}/${this.total}`;
    // A line that wraps could not be erased.
    showStatus(line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    showStatus('');
  }
}
