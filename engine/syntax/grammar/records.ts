import { isKeyword, isName, Tok } from '../tokens/token-kind.ts';
import { Kind, NO_PARTS, type Node, nodeOver } from '../tree.ts';
import { finishComprehension } from './comprehensions.ts';
import { parseExpression } from './expressions.ts';
import type { Parser, Rule } from './parser.ts';

/** Everything that starts with `#`: records and maps, built, updated or read. */
export function parseHashed(parser: Parser, subject: Node | null): Node {
  const first = subject ? subject.first : parser.at;
  const headParts: readonly Node[] = subject ? [subject] : NO_PARTS;
  parser.next();
  if (parser.is(Tok.OpenBrace)) return parseMap(parser, parser.node(Kind.Tight, first, headParts));
  skipRecordName(parser);
  if (parser.accept(Tok.Dot)) {
    skipName(parser);
    return parser.node(Kind.Tight, first, headParts);
  }
  return finishRecord(parser, parser.node(Kind.Tight, first, headParts), parseRecordField);
}

export function finishRecord(parser: Parser, head: Node, field: Rule): Node {
  return parser.node(
    Kind.Record,
    head.first,
    parser.bracketedAfter(head, Tok.OpenBrace, field, Tok.CloseBrace),
  );
}

export function skipName(parser: Parser): void {
  if (!isName(parser.kind)) parser.unexpected('a name');
  parser.next();
}

/** A native record may be named like a variable or a keyword, and may have a module. */
export function skipRecordName(parser: Parser, allowModule: boolean = true): void {
  if (!isName(parser.kind) && !isKeyword(parser.kind)) parser.unexpected('a record name');
  parser.next();
  if (allowModule && parser.accept(Tok.Colon)) skipRecordName(parser, false);
}

/** Whether an unknown macro stands here for one or more whole fields. */
export function atGuessedField(parser: Parser): boolean {
  return parser.mayGuess() && (parser.peek() === Tok.Comma || parser.peek() === Tok.CloseBrace);
}

function parseRecordField(parser: Parser): Node {
  if (atGuessedField(parser)) return parser.token();
  if (!isName(parser.kind)) parser.unexpected('a field name');
  const key = parser.token();
  parser.expect(Tok.Equals);
  return nodeOver(Kind.Field, [key, parseExpression(parser)]);
}

export function parseAssociation(parser: Parser, side: Rule): Node {
  if (atGuessedField(parser)) return parser.token();
  const key = side(parser);
  if (!parser.accept(Tok.Exact)) parser.expect(Tok.Assoc);
  return nodeOver(Kind.Field, [key, side(parser)]);
}

function parseMapField(parser: Parser): Node {
  return parseAssociation(parser, parseExpression);
}

function parseMap(parser: Parser, head: Node): Node {
  parser.next();
  if (parser.accept(Tok.CloseBrace)) return parser.node(Kind.Record, head.first, [head]);
  const fields = parser.sequence(parseMapField);
  if (parser.is(Tok.DoubleBar) && head.parts.length === 0) {
    const templates = fields.parts.map<Node>((field: Node) =>
      field.kind === Kind.Field ? nodeOver(Kind.Spaced, field.parts) : field,
    );
    return finishComprehension(parser, head.first, templates, Tok.CloseBrace);
  }
  parser.expect(Tok.CloseBrace);
  return parser.node(Kind.Record, head.first, [head, fields]);
}
