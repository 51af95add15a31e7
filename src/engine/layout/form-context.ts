import type { Expander } from '../macros/expander.ts';
import { END_OF_FILE } from '../macros/table.ts';
import { Stream } from '../syntax/stream.ts';
import type { TokenRange, Tokens } from '../syntax/tokens.ts';
import type { Kind } from '../syntax/tree.ts';
import type { Writer } from './writer.ts';

/** Is told of each construct as it is printed, in source tokens. */
export interface LayoutObserver {
  enter(kind: Kind, first: number): void;
  exit(last: number): void;
}

/** What the printers of one form share. A macro's body or argument, a fragment, has a printer of its own. */
export class FormContext {
  private depth = 0;

  constructor(
    readonly tokens: Tokens,
    readonly out: Writer,
    private readonly expander: Expander,
    /** Reused from form to form, one for each depth of fragments. */
    private readonly streams: Stream[],
    readonly observer: LayoutObserver | undefined,
  ) {}

  get inFragment(): boolean {
    return this.depth > 0;
  }

  /** In a fragment, the definitions in force at the end of the file apply. */
  withFragment(range: TokenRange, use: (stream: Stream) => void): void {
    this.streams[this.depth] ??= new Stream(this.tokens);
    const stream = this.streams[this.depth];
    this.expander.fill(stream, range, END_OF_FILE, this.depth);
    this.depth++;
    use(stream);
    this.depth--;
  }
}
