import { Tok } from '../../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import { spells } from '../../text/characters.ts';
import type { Gaps } from './gaps.ts';

const SWITCH = '@efmt:';

/** The gaps that must stay as they are. */
export class OffRegions {
  /** By gap. Most files have none, and so no array. */
  private frozen: Uint8Array | null = null;

  constructor(
    private readonly tokens: Tokens,
    startsOff: boolean,
  ) {
    let from = startsOff ? 0 : -1;
    for (let at = tokens.kind.indexOf(Tok.Comment); at >= 0; at = tokens.kind.indexOf(Tok.Comment, at + 1)) {
      const state = switchedTo(tokens, at);
      if (from < 0 && state === 'off') from = at + 1;
      else if (from >= 0 && state === 'on') {
        this.freeze(from, at);
        from = -1;
      }
    }
    if (from >= 0) this.freeze(from, tokens.count);
  }

  freeze(first: number, last: number): void {
    if (!this.frozen) this.frozen = new Uint8Array(this.tokens.count + 2);
    (this.frozen as Uint8Array).fill(1, first, last + 1);
  }

  get isEmpty(): boolean {
    return this.frozen === null;
  }

  has(gap: number): boolean {
    const frozen = this.frozen;
    return frozen !== null && frozen[gap] === 1;
  }

  /** Whether this comment opens a region. */
  startsAt(comment: number): boolean {
    return this.has(comment + 1) && !this.has(comment);
  }

  isSwitch(token: number): boolean {
    return this.tokens.kind[token] === Tok.Comment && switchedTo(this.tokens, token) !== '';
  }

  covers(range: TokenRange): boolean {
    const frozen = this.frozen;
    return frozen !== null && !frozen.subarray(range.first + 1, range.last + 1).includes(0);
  }

  /** Withdraws what `gaps` asks for inside regions. Returns whether any of the gaps lies in one. */
  protect(gaps: Gaps, first: number, last: number): boolean {
    if (this.isEmpty) return false;
    let any = false;
    for (let gap = first; gap <= last; gap++) {
      if (!this.has(gap)) continue;
      gaps.keep(gap, gap);
      any = true;
    }
    return any;
  }
}

/** What follows `@efmt:` in a comment that starts with it, or nothing. */
function switchedTo(tokens: Tokens, comment: number): string {
  const bytes = tokens.bytes;
  const end = tokens.end[comment];
  let at = tokens.start[comment];
  while (at < end && (bytes[at] === Byte.Percent || bytes[at] === Byte.Space)) at++;
  return spells(bytes, at, SWITCH) ? tokens.slice(at + SWITCH.length, end).trimEnd() : '';
}
