// One file while it is being laid out: what every style reads, and where it writes.
import { FormReader } from '../syntax/form-reader.ts';
import type { Headers } from '../syntax/headers/file-macros.ts';
import type { Form } from '../syntax/outline.ts';
import { TokenRange, type Tokens } from '../syntax/tokens/tokens.ts';
import { Gaps, type Rewrite } from './gaps/gaps.ts';
import { OffRegions } from './gaps/off-regions.ts';

export class Draft {
  /** Filled in as forms and stretches are asked for. With these alone, every token stays where it is. */
  readonly wanted: Gaps;
  /** By form: what else the style wants, where that form is laid out whole. */
  readonly rewrites: Map<number, Rewrite> = new Map();
  readonly off: OffRegions;
  readonly reader: FormReader;

  constructor(
    readonly tokens: Tokens,
    readonly forms: readonly Form[],
    headers: Headers,
    startsOff: boolean,
  ) {
    this.wanted = new Gaps(tokens);
    this.off = new OffRegions(tokens, startsOff);
    this.reader = new FormReader(tokens, forms, headers);
  }

  /** The gaps between form `index` and the one above it. The last stretch follows the last form. */
  stretchAbove(index: number): TokenRange {
    const forms = this.forms;
    const first = index > 0 ? forms[index - 1].last + 1 : 0;
    return new TokenRange(first, index < forms.length ? forms[index].first : this.tokens.count);
  }

  /** A rewrite neither reaches into an off region nor moves the comment that opens one. */
  allows(rewrite: Rewrite): boolean {
    for (let gap = rewrite.first + 1; gap <= rewrite.last; gap++) if (this.off.has(gap)) return false;
    return !this.off.isSwitch(rewrite.last);
  }

  propose(index: number, rewrite: Rewrite): void {
    if (this.allows(rewrite)) this.rewrites.set(index, rewrite);
  }
}
