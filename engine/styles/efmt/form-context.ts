import type { Expander } from '../../syntax/macros/expander.ts';
import { Stream } from '../../syntax/macros/stream.ts';
import { END_OF_FILE } from '../../syntax/macros/table.ts';
import type { Refusal } from '../../syntax/refusal.ts';
import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import type { Kind } from '../../syntax/tree.ts';
import type { ConstructObserver } from '../observer.ts';
import type { Writer } from './writer.ts';

/** What the printers of one form share. A macro's body or argument, a fragment, has a printer of its own. */
export class FormContext {
  /** The first limit that a fragment passed. What was printed then means nothing. */
  refusal: Refusal | null = null;
  private depth: number = 0;

  constructor(
    readonly tokens: Tokens,
    readonly out: Writer,
    private readonly expander: Expander,
    /** Reused from form to form, one for each depth of fragments. */
    private readonly streams: Stream[],
    readonly observer: ConstructObserver | null,
  ) {}

  get inFragment(): boolean {
    return this.depth > 0;
  }

  enter(kind: Kind, first: number): void {
    const observer = this.observer;
    if (observer) observer.enter(kind, first);
  }

  exit(last: number): void {
    const observer = this.observer;
    if (observer) observer.exit(last);
  }

  /** In a fragment, the definitions in force at the end of the file apply. */
  enterFragment(range: TokenRange): Stream {
    if (this.depth === this.streams.length) this.streams.push(new Stream(this.tokens));
    const stream = this.streams[this.depth];
    this.refusal = this.expander.fill(stream, range, END_OF_FILE, this.depth++);
    return stream;
  }

  leaveFragment(): void {
    this.depth--;
  }
}
