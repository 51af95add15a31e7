// Records, and the updates of maps.
import { isName, Tok } from '../../../syntax/tokens/token-kind.ts';
import { Kind } from '../tree/kind.ts';
import { NONE } from '../tree/tree.ts';
import { appendName, parseName } from './macros.ts';
import { parseExpression, takeOperator } from './operations.ts';
import type { Parser } from './parser.ts';

/** `?R{` or `?R.`, where a macro stands for `#name`. */
export function isAtMacroRecord(parser: Parser): boolean {
  if (!parser.is(Tok.Question) || !isName(parser.peek())) return false;
  const after = parser.peek(2);
  return after === Tok.OpenBrace || after === Tok.Dot;
}

export function parseRecordName(parser: Parser): number {
  const name = parser.start(Kind.Name);
  if (parser.is(Tok.Hash)) parser.word(name, Tok.Hash);
  return appendName(parser, name);
}

export function parseRecord(parser: Parser, base: number = NONE): number {
  const tree = parser.tree;
  const name = parseRecordName(parser);
  const isAccess = parser.is(Tok.Dot);
  const kind = isAccess ? Kind.FieldAccess : base === NONE ? Kind.Record : Kind.RecordUpdate;
  const node = base === NONE ? tree.wrap(kind, name) : tree.append(tree.wrap(kind, base), name);
  if (!isAccess) return parser.bracketed(node, Tok.OpenBrace, parseField, Tok.CloseBrace);
  return appendName(parser, parser.word(node, Tok.Dot));
}

function parseField(parser: Parser): number {
  const node = parser.tree.wrap(Kind.Field, parseName(parser));
  if (!parser.is(Tok.Equals)) return parser.unexpected('`=`');
  takeOperator(parser, node);
  return parser.tree.append(node, parseExpression(parser));
}

/** Without parentheses, one chain is of maps or of records, never both. */
export function parseUpdates(parser: Parser, base: number, ofMap: boolean, ofRecord: boolean): number {
  const tree = parser.tree;
  if (!parser.is(Tok.Hash) && !isAtMacroRecord(parser)) return base;
  const isMap = parser.is(Tok.Hash) && parser.peek() === Tok.OpenBrace;
  if (isMap ? !ofMap : !ofRecord) return base;
  // Otherwise `1#r.a` would read as a number with a base.
  if (tree.kind(base) === Kind.Integer) tree.setParentheses(base, 1);
  parser.descend();
  if (!isMap) return parseUpdates(parser, parseRecord(parser, base), false, true);
  parser.next();
  const node = parser.bracketed(
    tree.wrap(Kind.MapUpdate, base),
    Tok.OpenBrace,
    parseExpression,
    Tok.CloseBrace,
  );
  return parseUpdates(parser, node, true, false);
}
