// Code is parsed and laid out as if its macros were expanded, though the calls are what gets printed.
// That is how a macro can stand for a clause, an operator or half a pair of brackets.
import { MAX_FILE_EXPANSION, MAX_FORM_EXPANSION, MAX_MACRO_DEPTH } from '../limits.ts';
import { EngineProblems } from '../problems/engine.ts';
import { Refusal } from '../syntax/refusal.ts';
import type { ExpandedToken, Stream } from '../syntax/stream.ts';
import { isRecentKeyword, Tok } from '../syntax/token-kind.ts';
import type { TokenRange, Tokens } from '../syntax/tokens.ts';
import { type ArgumentList, splitArguments } from './arguments.ts';
import { isMacroName, type Macro, unquoted } from './definition.ts';
import { type MacroTable, NO_PARAMETERS } from './table.ts';

/** One way of reading a form's tokens. */
export interface Reading {
  readonly macros: MacroTable;
  /** `maybe` and `else` are atoms, as before OTP 25. */
  readonly oldAtoms: boolean;
  /** An unknown macro's arguments belong to it, so they need not be expressions. */
  readonly opaqueArguments: boolean;
}

/** The tokens that one file's macros may still expand to. */
export class ExpansionBudget {
  remaining = MAX_FILE_EXPANSION;
}

/** The macros whose bodies a token came through, innermost first. */
interface Lineage {
  readonly macro: Macro;
  readonly outer: Lineage | undefined;
}

interface Piece extends ExpandedToken {
  readonly lineage: Lineage | undefined;
}

/** What a `?` calls. Without a `macro` it stands for one token. */
interface Callee {
  readonly name: string;
  readonly macro: Macro | undefined;
  readonly list: ArgumentList | undefined;
}

const PREDEFINED = new Map([
  ...['LINE', 'FUNCTION_ARITY', 'OTP_RELEASE'].map((name) => [name, Tok.Integer] as const),
  ...['FILE', 'MODULE_STRING', 'MACHINE'].map((name) => [name, Tok.String] as const),
]);
const TAKES_PATTERN = new Set(['assertMatch', 'assertNotMatch']);

function piece(kind: Tok, text: string, first: number, last: number, lineage?: Lineage): Piece {
  return { kind, text, first, last, lineage };
}

const NO_ARGUMENTS: readonly Piece[][] = [];

/** Expands the macros of one form. */
export class Expander {
  private remaining = MAX_FORM_EXPANSION;
  private visibleBelow = 0;
  /** The `?` of the call in the source that is being expanded. */
  private site = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly reading: Reading,
    private readonly budget: ExpansionBudget,
  ) {}

  /** Fills `stream` from `range`, which lies in `depth` macro calls, with the macros above form `visibleBelow`. */
  fill(stream: Stream, range: TokenRange, visibleBelow: number, depth = 0): void {
    this.site = range.first;
    this.checkDepth(depth);
    this.visibleBelow = visibleBelow;
    stream.clear();
    let at = stream.pushPlain(range.first, range.last);
    while (at <= range.last) at = stream.pushPlain(this.pushCall(stream, at, range.last) + 1, range.last);
    if (this.reading.oldAtoms)
      for (let i = 0; i < stream.length; i++) stream.kind[i] = this.read(stream.kind[i]);
    stream.push(Tok.EndOfInput, range.last + 1);
  }

  private read(kind: Tok): Tok {
    return this.reading.oldAtoms && isRecentKeyword(kind) ? Tok.Atom : kind;
  }

  /** Returns the call's last token. */
  private pushCall(stream: Stream, first: number, limit: number): number {
    const { tokens } = this;
    const kindAt = (at: number) => (at <= limit ? this.read(tokens.kind[at]) : Tok.EndOfInput);
    const name = tokens.skipComments(first + 1);
    if (!isMacroName(kindAt(name)) || tokens.kind[first - 1] === Tok.Question) {
      stream.push(Tok.Question, first);
      return first;
    }
    this.site = first;
    const callee = this.resolve(tokens.text(name), kindAt, tokens.skipComments(name + 1), undefined);
    const call = { first, name, last: callee.list?.close ?? name, args: callee.list?.args };
    const expansion: Piece[] = [];
    const args = callee.macro ? call.args?.map((range) => this.sourcePieces(range)) : undefined;
    this.expandCall(callee, piece(Tok.Question, '?', first, call.last), args ?? NO_ARGUMENTS, expansion, 0);
    stream.pushCall(call, expansion);
    return call.last;
  }

  private sourcePieces({ first, last }: TokenRange): Piece[] {
    const { tokens } = this;
    const pieces: Piece[] = [];
    for (let at = first; at <= last; at = tokens.skipComments(at + 1)) {
      pieces.push(piece(this.read(tokens.kind[at]), tokens.text(at), at, at));
    }
    return pieces;
  }

  private resolve(text: string, kindAt: (at: number) => Tok, next: number, lineage?: Lineage): Callee {
    const { macros, opaqueArguments } = this.reading;
    const name = unquoted(text);
    const opaque = opaqueArguments || TAKES_PATTERN.has(name);
    const mayHaveList = kindAt(next) === Tok.OpenParen && (opaque || macros.takesArguments(name));
    const list = mayHaveList ? splitArguments(kindAt, next) : undefined;
    // A list that is never closed was searched to the form's end.
    if (mayHaveList) this.spend(list ? list.close - next : MAX_FORM_EXPANSION / 100);
    const withList = list && macros.find(name, list.args.length, this.visibleBelow);
    const macro = withList ?? macros.find(name, NO_PARAMETERS, this.visibleBelow);
    if (macro && !descendsFrom(lineage, macro)) return { name, macro, list: withList && list };
    return { name, macro: undefined, list: opaque ? list : undefined };
  }

  private expandCall(
    { name, macro }: Callee,
    call: Piece,
    args: readonly Piece[][],
    out: Piece[],
    depth: number,
  ): void {
    if (!macro) {
      out.push(piece(PREDEFINED.get(name) ?? Tok.Atom, '?', call.first, call.last));
      return;
    }
    this.checkDepth(depth);
    const pieces = this.substitute(macro, call, args);
    const kindAt = (at: number) => (at < pieces.length ? pieces[at].kind : Tok.EndOfInput);
    for (let at = 0; at < pieces.length; at++) {
      const current = pieces[at];
      if (current.kind !== Tok.Question || !isMacroName(kindAt(at + 1))) {
        out.push(current);
        continue;
      }
      const callee = this.resolve(pieces[at + 1].text, kindAt, at + 2, current.lineage);
      at = callee.list?.close ?? at + 1;
      const inner = piece(Tok.Question, '?', current.first, pieces[at].last, current.lineage);
      const innerArgs = callee.list?.args.map(({ first, last }) => pieces.slice(first, last + 1));
      this.expandCall(callee, inner, innerArgs ?? NO_ARGUMENTS, out, depth + 1);
    }
  }

  private substitute(macro: Macro, call: Piece, args: readonly Piece[][]): Piece[] {
    const lineage = { macro, outer: call.lineage };
    const { body, parameters } = macro;
    const pieces: Piece[] = [];
    this.spend(body.length + 1);
    for (let at = 0; at < body.length; at++) {
      const { kind, text } = body[at];
      const parameter = kind === Tok.Variable && parameters ? parameters.indexOf(text) : -1;
      if (parameter >= 0) {
        this.spend(args[parameter].length);
        for (const token of args[parameter]) pieces.push(token);
      } else if (kind === Tok.Question && body[at + 1]?.kind === Tok.Question) {
        pieces.push(piece(Tok.String, '""', call.first, call.last));
        at += 2;
      } else pieces.push(piece(this.read(kind), text, call.first, call.last, lineage));
    }
    return pieces;
  }

  private checkDepth(depth: number): void {
    if (depth >= MAX_MACRO_DEPTH) this.refuse(`macro calls lie more than ${MAX_MACRO_DEPTH} deep`);
  }

  private spend(tokens: number): void {
    this.remaining -= tokens;
    this.budget.remaining -= tokens;
    if (this.remaining < 0)
      this.refuse(`macros expand to more than ${MAX_FORM_EXPANSION} tokens in this form`);
    if (this.budget.remaining < 0)
      this.refuse(`macros expand to more than ${MAX_FILE_EXPANSION} tokens in this file`);
  }

  private refuse(message: string): never {
    throw new Refusal(EngineProblems.macroLimit, this.site, message);
  }
}

/** A macro that calls itself stands for an atom there. */
function descendsFrom(lineage: Lineage | undefined, macro: Macro): boolean {
  for (let at = lineage; at; at = at.outer) if (at.macro === macro) return true;
  return false;
}
