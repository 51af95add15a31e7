import { EngineProblems } from '../../problems/engine.ts';
import type { Parser, Rule } from '../parser.ts';
import { Refusal } from '../refusal.ts';
import { isKeyword, isName, Tok } from '../token-kind.ts';
import { Kind, type Node, nodeOver } from '../tree.ts';
import { parseBody } from './clauses.ts';
import { parseExpression, parseParenthesised } from './expressions.ts';
import { finishRecord, skipName, skipRecordName } from './records.ts';
import { parseSignature, parseType } from './types.ts';

/** Attributes with a shape of their own. One that lacks it is read like any other. */
const SHAPES = new Map<string, Rule>([
  ['type', parseTypeDefinition],
  ['opaque', parseTypeDefinition],
  ['nominal', parseTypeDefinition],
  ['spec', parseSpec],
  ['callback', parseSpec],
  ['record', parseRecordDefinition],
  ['export', parseExports],
  ['export_type', parseExports],
]);

export function parseAttribute(parser: Parser): Node {
  const first = parser.at;
  parser.next();
  if (!parser.is(Tok.Atom) && !isKeyword(parser.kind)) parser.unexpected('the name of an attribute');
  const shape = SHAPES.get(parser.stream.text(parser.at));
  parser.next();
  if (parser.accept(Tok.FullStop)) return parser.node(Kind.Attribute, first);

  const readings: Rule[] = [];
  if (shape) readings.push(parser.is(Tok.OpenParen) ? () => parseParenthesised(parser, shape) : shape);
  if (parser.is(Tok.OpenParen)) readings.push(() => parser.parameters(parseExpression));
  readings.push(parseBody);
  return parser.node(Kind.Attribute, first, [firstThatFits(parser, readings)]);
}

/** Each reading must reach the full stop. If none does, the one that got furthest names the fault. */
function firstThatFits(parser: Parser, readings: readonly Rule[]): Node {
  const start = parser.at;
  let furthest: Refusal | undefined;
  for (const reading of readings) {
    try {
      const value = reading(parser);
      parser.expect(Tok.FullStop);
      return value;
    } catch (error) {
      if (!(error instanceof Refusal) || error.problem !== EngineProblems.syntax) throw error;
      if (!furthest || error.token > furthest.token) furthest = error;
      parser.rewind(start);
    }
  }
  throw furthest;
}

function parseTypeDefinition(parser: Parser): Node {
  const first = parser.at;
  skipName(parser);
  const head = parser.node(Kind.Tight, first, [parser.parameters(parseType)]);
  parser.expect(Tok.DoubleColon);
  return nodeOver(Kind.TypeDefinition, [head, parseType(parser)]);
}

function parseSpec(parser: Parser): Node {
  const first = parser.at;
  skipName(parser);
  if (parser.accept(Tok.Colon)) skipName(parser);
  const name = parser.node(Kind.Tight, first);
  return nodeOver(Kind.Spec, [name, parser.sequence(parseSpecClause, Tok.Semicolon)]);
}

function parseSpecClause(parser: Parser): Node {
  const parts = parseSignature(parser);
  if (parser.accept(Tok.When)) parts.push(parser.sequence(parseType));
  return nodeOver(Kind.SpecClause, parts);
}

function parseRecordDefinition(parser: Parser): Node {
  const first = parser.at;
  const parameters: Node[] = [];
  if (parser.accept(Tok.Hash)) {
    skipRecordName(parser);
    if (parser.is(Tok.OpenParen)) parameters.push(parser.parameters(parseType));
  } else {
    skipName(parser);
    parser.expect(Tok.Comma);
  }
  const head = parser.node(Kind.Tight, first, parameters);
  return parser.node(Kind.RecordDefinition, first, finishRecord(parser, head, parseFieldDefinition).parts);
}

function parseFieldDefinition(parser: Parser): Node {
  if (!isName(parser.kind)) parser.unexpected('a field name');
  let field = parser.token();
  if (parser.accept(Tok.Equals)) field = nodeOver(Kind.Field, [field, parseExpression(parser)]);
  return parser.accept(Tok.DoubleColon) ? nodeOver(Kind.Spaced, [field, parseType(parser)]) : field;
}

function parseExports(parser: Parser): Node {
  const first = parser.at;
  const entries = parser.bracketed(Tok.OpenBracket, parseNameAndArity, Tok.CloseBracket);
  return parser.node(
    Kind.ExportList,
    first,
    entries.map((sequence) => nodeOver(Kind.Exports, sequence.parts)),
  );
}

function parseNameAndArity(parser: Parser): Node {
  const first = parser.at;
  parser.expect(Tok.Atom);
  parser.expect(Tok.Slash);
  parser.expect(Tok.Integer);
  return parser.node(Kind.Tight, first);
}
