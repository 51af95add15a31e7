// A node that hugs starts on the line of what stands before it, and breaks inside itself first.
import { Tok } from '../../../syntax/tokens/token-kind.ts';
import { Mark } from '../layout/marks.ts';
import { Kind } from '../tree/kind.ts';
import { print } from './node.ts';
import { Shape, shapeOf } from './tuples.ts';
import type { Writer } from './writer.ts';

export function isHuggable(writer: Writer, node: number): boolean {
  return hasHuggableKind(writer, node) && writer.tree.parentheses(node) === 0 && !writer.isCommented(node);
}

function hasHuggableKind(writer: Writer, node: number): boolean {
  switch (writer.tree.kind(node)) {
    case Kind.List:
    case Kind.Map:
    case Kind.MapUpdate:
    case Kind.Record:
    case Kind.RecordUpdate:
    case Kind.Begin:
    case Kind.Fun:
    case Kind.FunReference:
    case Kind.FunType:
      return true;
    case Kind.Comprehension:
      return writer.tokenKind(node) !== Tok.Hash;
    case Kind.Tuple:
    case Kind.Binary:
      return shapeOf(writer, node, true) >= Shape.Box;
    default:
      return false;
  }
}

export function printMaybeHugged(writer: Writer, node: number, hugs: boolean): void {
  writer.openIf(hugs, Mark.Hug);
  print(writer, node);
  writer.endIf(hugs);
}
