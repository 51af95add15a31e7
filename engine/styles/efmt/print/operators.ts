import { Tok } from '../../../syntax/tokens/token-kind.ts';
import type { Node } from '../../../syntax/tree.ts';
import { Byte } from '../../../text/ascii.ts';
import type { Printer } from './printer.ts';

/** A chain inherits its margin. The first break after each `=`, `?=` or `!` adds to it. */
export function printChain(p: Printer, node: Node): void {
  const parts = node.parts;
  const out = p.out;
  let indentsNextBreak = false;
  out.commentColumn = 0;
  p.print(parts[0]);
  for (let i = 1; i < parts.length; i++) {
    const operator = p.kindAt(p.at);
    if (operator === Tok.Equals || operator === Tok.MatchLike) indentsNextBreak = true;
    p.spacedToken();
    if (p.apart(parts[i - 1].last, parts[i].first)) {
      p.newLineAt(indentsNextBreak ? out.margin + 4 : out.margin);
      indentsNextBreak = false;
    } else out.space();
    p.print(parts[i]);
  }
}

export function printPrefix(p: Printer, node: Node): void {
  const before = p.out.lastByte();
  const followsOpener = before === Byte.OpenParen || before === Byte.OpenBracket || before === Byte.OpenBrace;
  printPrefixed(p, node, followsOpener);
}

export function printPrefixed(p: Printer, node: Node, mayTouch: boolean): void {
  if (!mayTouch && p.out.lastByte() !== Byte.LineFeed) p.out.space();
  p.token();
  if (p.kindAt(node.first) === Tok.PrefixWord) p.out.space();
  p.print(node.parts[0]);
}

export function printCatch(p: Printer, node: Node): void {
  const parts = node.parts;
  p.token();
  p.out.space();
  p.out.indentHere();
  p.print(parts[0]);
}

export function printFunReference(p: Printer, node: Node): void {
  const parts = node.parts;
  p.token();
  p.out.space();
  p.print(parts[0]);
}

export function printStrings(p: Printer, node: Node): void {
  p.out.indentHere();
  p.token();
  while (p.at <= node.last) {
    p.out.break();
    p.token();
  }
}
