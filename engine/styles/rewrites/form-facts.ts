// What one pass over a form's tokens tells about its brackets and blocks.

import { isAtomNamed } from '../../syntax/tokens/atoms.ts';
import { isCloser, isKeyword, isOpener, Tok } from '../../syntax/tokens/token-kind.ts';
import type { Tokens } from '../../syntax/tokens/tokens.ts';

export const NO_TOKEN = -1;

export class FormFacts {
  readonly first: number;
  /** The full stop, or the end of the input. */
  readonly stop: number;
  /** The name after a leading `-`. */
  readonly attributeName: number;
  /** Whether it has an `end` that only `maybe` can have opened. */
  hasMaybeBlock: boolean = false;
  private readonly closers: Int32Array;
  private readonly bars: Uint8Array;

  /** Of the form that holds `token`. */
  constructor(
    private readonly tokens: Tokens,
    token: number,
  ) {
    const kind = tokens.kind;
    let start = token;
    while (start > 0 && kind[start - 1] !== Tok.FullStop) start--;
    const first = tokens.skipComments(start);
    const fullStop = kind.indexOf(Tok.FullStop, token);
    const stop = fullStop < 0 ? tokens.count : fullStop;
    const name = kind[first] === Tok.Minus ? tokens.skipComments(first + 1) : tokens.count;
    this.first = first;
    this.stop = stop;
    this.attributeName = kind[name] === Tok.Atom || isKeyword(kind[name]) ? name : NO_TOKEN;
    this.closers = new Int32Array(stop - first + 1).fill(NO_TOKEN);
    this.bars = new Uint8Array(stop - first + 1);
    this.read();
  }

  closerOf(opener: number): number {
    return this.closers[opener - this.first];
  }

  /** Whether a `|` stands directly inside this bracket. */
  holdsBar(opener: number): boolean {
    return this.bars[opener - this.first] === 1;
  }

  isAttribute(name: string): boolean {
    return this.attributeName !== NO_TOKEN && isAtomNamed(this.tokens, this.attributeName, name);
  }

  private read(): void {
    const kind = this.tokens.kind;
    const openers: number[] = [];
    let openBlocks = 0;
    for (let at = this.first; at < this.stop; at++) {
      if (isOpener(kind[at])) openers.push(at - this.first);
      else if (kind[at] === Tok.End) openBlocks--;
      else if (this.opensBlock(at)) openBlocks++;
      else if (openers.length > 0 && kind[at] === Tok.Bar) this.bars[openers[openers.length - 1]] = 1;
      else if (openers.length > 0 && isCloser(kind[at])) this.closers[openers.pop() as number] = at;
    }
    this.hasMaybeBlock = openBlocks < 0;
  }

  private opensBlock(at: number): boolean {
    const tokens = this.tokens;
    const kind = tokens.kind[at];
    if (kind !== Tok.Fun)
      return (
        kind === Tok.Begin || kind === Tok.Case || kind === Tok.If || kind === Tok.Receive || kind === Tok.Try
      );
    let next = tokens.skipComments(at + 1);
    if (tokens.kind[next] === Tok.Question) next = tokens.skipComments(next + 1);
    if (tokens.kind[next] === Tok.Variable) next = tokens.skipComments(next + 1);
    return tokens.kind[next] === Tok.OpenParen;
  }
}
