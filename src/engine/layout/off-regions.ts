import { otherOptOuts } from '../others/opt-outs.ts';
import { Byte } from '../syntax/ascii.ts';
import type { Form } from '../syntax/outline.ts';
import { Tok } from '../syntax/token-kind.ts';
import type { TokenRange, Tokens } from '../syntax/tokens.ts';
import type { FormatOptions } from '../types.ts';
import type { Gaps } from './gaps.ts';

const SWITCH = /^[% ]*@efmt:(off|on)\s*$/;

/** The gaps that must stay as they are. */
export class OffRegions {
  /** By gap. Most files have none, and so no array. */
  private frozen: Uint8Array | undefined;

  constructor(
    private readonly tokens: Tokens,
    forms: readonly Form[],
    options: FormatOptions,
  ) {
    let from = options.defaultOff ? 0 : -1;
    const comments = this.possibleSwitches();
    for (const comment of comments) {
      const state = SWITCH.exec(tokens.text(comment))?.[1];
      if (state === 'off' && from < 0) from = comment + 1;
      else if (state === 'on' && from >= 0) {
        this.freeze({ first: from, last: comment });
        from = -1;
      }
    }
    if (from >= 0) this.freeze({ first: from, last: tokens.count });
    if (options.otherOptOuts) for (const gaps of otherOptOuts(tokens, forms, comments)) this.freeze(gaps);
  }

  /** Comments that start with `@` or `e`, found without decoding the others. */
  private possibleSwitches(): number[] {
    const { bytes, kind, start, count } = this.tokens;
    const found: number[] = [];
    for (let index = 0; index < count; index++) {
      if (kind[index] !== Tok.Comment) continue;
      let at = start[index];
      while (bytes[at] === Byte.Percent || bytes[at] === Byte.Space || bytes[at] === Byte.Tab) at++;
      if (bytes[at] === Byte.AtSign || bytes[at] === Byte.LowerE) found.push(index);
    }
    return found;
  }

  freeze({ first, last }: TokenRange): void {
    this.frozen ??= new Uint8Array(this.tokens.count + 2);
    this.frozen.fill(1, first, last + 1);
  }

  get isEmpty(): boolean {
    return this.frozen === undefined;
  }

  has(gap: number): boolean {
    return this.frozen !== undefined && this.frozen[gap] === 1;
  }

  /** Whether this comment opens a region. */
  startsAt(comment: number): boolean {
    return this.has(comment + 1) && !this.has(comment);
  }

  covers({ first, last }: TokenRange): boolean {
    return this.frozen !== undefined && !this.frozen.subarray(first + 1, last + 1).includes(0);
  }

  /** Withdraws what `gaps` asks for inside regions. Returns whether any of the gaps lies in one. */
  protect(gaps: Gaps, first: number, last: number): boolean {
    if (!this.frozen) return false;
    let any = false;
    for (let gap = first; gap <= last; gap++) {
      if (this.frozen[gap] === 0) continue;
      gaps.keep(gap, gap);
      any = true;
    }
    return any;
  }
}
