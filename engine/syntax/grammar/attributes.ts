import { unquoted } from '../macros/definition.ts';
import { Cause, type Refusal } from '../refusal.ts';
import { isKeyword, isName, Tok } from '../tokens/token-kind.ts';
import { Kind, type Node, nodeOver } from '../tree.ts';
import { parseBody } from './clauses.ts';
import { parseExpression, parseParenthesised } from './expressions.ts';
import type { Parser, Rule } from './parser.ts';
import { finishRecord, skipName, skipRecordName } from './records.ts';
import { parseSignature, parseType } from './types.ts';

/** Attributes with a shape of their own. One that lacks it is read like any other. */
function shapeOf(name: string): Rule | null {
  switch (name) {
    case 'spec':
    case 'callback':
      return parseSpec;
    case 'type':
    case 'opaque':
    case 'nominal':
      return parseTypeDefinition;
    case 'record':
      return parseRecordDefinition;
    case 'export':
    case 'export_type':
      return parseExports;
    default:
      return null;
  }
}

export function parseAttribute(parser: Parser): Node {
  const first = parser.at;
  parser.next();
  if (!parser.is(Tok.Atom) && !isKeyword(parser.kind)) return parser.unexpected('the name of an attribute');
  const shape = shapeOf(unquoted(parser.stream.text(parser.at)));
  parser.next();
  if (parser.accept(Tok.FullStop)) return parser.node(Kind.Attribute, first);

  const readings = new ValueReadings(parser);
  const inParens = parser.is(Tok.OpenParen);
  let value: Node | null = null;
  if (shape && inParens) value = readings.ifItFits(parseParenthesised(parser, shape));
  if (shape && !value) value = readings.ifItFits(shape(parser));
  if (!value && inParens) value = readings.ifItFits(parser.parameters(parseExpression));
  if (!value) value = readings.ifItFits(parseBody(parser));
  return value ? parser.node(Kind.Attribute, first, [value]) : readings.giveUp();
}

/** Each reading must reach the full stop. If none does, the one that got furthest names the fault. */
class ValueReadings {
  private readonly start: number;
  private furthest: Refusal | null = null;

  constructor(private readonly parser: Parser) {
    this.start = parser.at;
  }

  /** A value that passes a limit is returned too, since no other reading should be tried. */
  ifItFits(value: Node): Node | null {
    this.parser.expect(Tok.FullStop);
    const refusal = this.parser.refusal;
    if (!refusal || refusal.cause !== Cause.Syntax) return value;
    const furthest = this.furthest;
    if (!furthest || refusal.token > furthest.token) this.furthest = refusal;
    this.parser.rewind(this.start);
    return null;
  }

  giveUp(): Node {
    const nothing = this.parser.unexpected('a value');
    this.parser.refusal = this.furthest;
    return nothing;
  }
}

function parseTypeDefinition(parser: Parser): Node {
  const head = parseTypeHead(parser);
  parser.expect(Tok.DoubleColon);
  return nodeOver(Kind.TypeDefinition, [head, parseType(parser)]);
}

/** Erlang reads it as an expression, like the names of a record and its fields, so parentheses are free. */
function parseTypeHead(parser: Parser): Node {
  if (parser.is(Tok.OpenParen) || parser.mayGuess()) return parseExpression(parser);
  const first = parser.at;
  skipName(parser);
  return parser.node(Kind.Tight, first, [parser.parameters(parseType)]);
}

function parseSpec(parser: Parser): Node {
  const first = parser.at;
  skipName(parser);
  if (parser.accept(Tok.Colon)) skipName(parser);
  // `f/1 :: (a) -> b` went out with OTP 19, and lives on in branches for older releases.
  const hasArity = parser.accept(Tok.Slash);
  if (hasArity) parser.expect(Tok.Integer);
  const name = parser.node(Kind.Tight, first);
  if (hasArity) parser.expect(Tok.DoubleColon);
  return nodeOver(hasArity ? Kind.Spaced : Kind.Spec, [
    name,
    parser.sequence(parseSpecClause, Tok.Semicolon),
  ]);
}

function parseSpecClause(parser: Parser): Node {
  const parts = parseSignature(parser);
  if (parser.accept(Tok.When)) parts.push(parser.sequence(parseType));
  return nodeOver(Kind.SpecClause, parts);
}

function parseRecordDefinition(parser: Parser): Node {
  const first = parser.at;
  const parts: Node[] = [];
  if (parser.accept(Tok.Hash)) {
    skipRecordName(parser);
    if (parser.is(Tok.OpenParen)) parts.push(parser.parameters(parseType));
  } else {
    if (parser.is(Tok.OpenParen)) parts.push(parseExpression(parser));
    else skipName(parser);
    parser.expect(Tok.Comma);
  }
  const head = parser.node(Kind.Tight, first, parts);
  return parser.node(Kind.RecordDefinition, first, finishRecord(parser, head, parseFieldDefinition).parts);
}

function parseFieldDefinition(parser: Parser): Node {
  const inParens = parser.is(Tok.OpenParen);
  if (!inParens && !isName(parser.kind)) parser.unexpected('a field name');
  let field = inParens ? parseExpression(parser) : parser.token();
  if (parser.accept(Tok.Equals)) field = nodeOver(Kind.Field, [field, parseExpression(parser)]);
  return parser.accept(Tok.DoubleColon) ? nodeOver(Kind.Spaced, [field, parseType(parser)]) : field;
}

function parseExports(parser: Parser): Node {
  const first = parser.at;
  const entries = parser.bracketed(Tok.OpenBracket, parseNameAndArity, Tok.CloseBracket);
  if (entries.length === 0) return parser.node(Kind.ExportList, first);
  return parser.node(Kind.ExportList, first, [nodeOver(Kind.Exports, entries[0].parts)]);
}

function parseNameAndArity(parser: Parser): Node {
  const first = parser.at;
  parser.expect(Tok.Atom);
  parser.expect(Tok.Slash);
  parser.expect(Tok.Integer);
  return parser.node(Kind.Tight, first);
}
