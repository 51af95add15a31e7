// Code is parsed and laid out as if its macros were expanded, though the calls are what gets printed.
// That is how a macro can stand for a clause, an operator or half a pair of brackets.

import { MAX_FILE_EXPANSION, MAX_FORM_EXPANSION, MAX_MACRO_DEPTH } from '../../problems/limits.ts';
import { Leniency } from '../leniency.ts';
import { Cause, Refusal } from '../refusal.ts';
import { Tok } from '../tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../tokens/tokens.ts';
import { type ArgumentList, type Kinds, readKind, SourceKinds, splitArguments } from './arguments.ts';
import { isMacroName, Lineage, type Macro, NO_PARAMETERS, unquoted } from './definition.ts';
import { ExpandedToken, MacroCall, type Stream } from './stream.ts';
import type { MacroTable } from './table.ts';

/** One way of reading a form's tokens. */
export class Reading {
  constructor(
    readonly macros: MacroTable,
    /** `maybe` and `else` are atoms, as before OTP 25. */
    readonly oldAtoms: boolean,
    /** Where macros are guessed at, an unknown one's arguments belong to it and need not be expressions. */
    readonly leniency: Leniency,
  ) {}
}

/** The tokens that one file's macros may still expand to. */
export class ExpansionBudget {
  remaining: number = MAX_FILE_EXPANSION;
}

/** What a `?` calls. Without a `macro` it stands for one token. */
class Callee {
  constructor(
    readonly name: string,
    readonly macro: Macro | null,
    readonly list: ArgumentList | null,
  ) {}
}

class ExpandedKinds implements Kinds {
  constructor(private readonly tokens: readonly ExpandedToken[]) {}

  at(index: number): Tok {
    return index < this.tokens.length ? this.tokens[index].kind : Tok.EndOfInput;
  }
}

/** A list that is never closed was searched to the form's end. */
const UNCLOSED_LIST_COST = MAX_FORM_EXPANSION / 100;

/** Expands the macros of one form. */
export class Expander {
  private remaining: number = MAX_FORM_EXPANSION;
  private visibleBelow: number = 0;
  /** The `?` of the call in the source that is being expanded. */
  private site: number = 0;
  /** Once a limit is passed, nothing more is expanded. */
  private refusal: Refusal | null = null;

  constructor(
    private readonly tokens: Tokens,
    private readonly reading: Reading,
    private readonly budget: ExpansionBudget,
  ) {}

  /** Fills `stream` from `range`, which lies in `depth` macro calls, with the macros above form `visibleBelow`. */
  fill(stream: Stream, range: TokenRange, visibleBelow: number, depth: number): Refusal | null {
    this.site = range.first;
    this.checkDepth(depth);
    this.visibleBelow = visibleBelow;
    stream.clear();
    let at = stream.pushPlain(range.first, range.last);
    while (at <= range.last && !this.refusal) {
      at = stream.pushPlain(this.pushCall(stream, at, range.last) + 1, range.last);
    }
    if (this.reading.oldAtoms)
      for (let i = 0; i < stream.length; i++) stream.kind[i] = this.read(stream.kind[i]);
    stream.push(Tok.EndOfInput, range.last + 1);
    return this.refusal;
  }

  private read(kind: Tok): Tok {
    return readKind(kind, this.reading.oldAtoms);
  }

  /** Returns the call's last token. */
  private pushCall(stream: Stream, first: number, limit: number): number {
    const tokens = this.tokens;
    const kinds = new SourceKinds(tokens, limit, this.reading.oldAtoms);
    const name = tokens.skipComments(first + 1);
    if (!isMacroName(kinds.at(name)) || (first > 0 && tokens.kind[first - 1] === Tok.Question)) {
      stream.push(Tok.Question, first);
      return first;
    }
    this.site = first;
    const callee = this.resolve(tokens.text(name), kinds, tokens.skipComments(name + 1), null);
    const list = callee.list;
    const call = new MacroCall(first, list ? list.close : name, name, list ? list.args : null);
    const args: ExpandedToken[][] = [];
    if (list && callee.macro)
      for (let i = 0; i < list.args.length; i++) args.push(this.fromSource(list.args[i]));
    const expansion: ExpandedToken[] = [];
    this.expand(
      callee,
      new ExpandedToken(Tok.Question, tokens, first, first, call.last, null),
      args,
      expansion,
      0,
    );
    stream.pushCall(call, expansion);
    return call.last;
  }

  private fromSource(range: TokenRange): ExpandedToken[] {
    const tokens = this.tokens;
    const found: ExpandedToken[] = [];
    for (let at = range.first; at <= range.last; at = tokens.skipComments(at + 1)) {
      found.push(new ExpandedToken(this.read(tokens.kind[at]), tokens, at, at, at, null));
    }
    return found;
  }

  private resolve(text: string, kinds: Kinds, next: number, lineage: Lineage | null): Callee {
    const name = unquoted(text);
    const overloads = this.reading.macros.named(name);
    const opaque = this.reading.leniency >= Leniency.GuessMacros || takesPattern(name);
    const mayHaveList = kinds.at(next) === Tok.OpenParen && (opaque || overloads.takesArguments);
    const list = mayHaveList ? splitArguments(kinds, next) : null;
    if (mayHaveList) this.spend(list ? list.close - next : UNCLOSED_LIST_COST);
    const withList = list ? overloads.find(list.args.length, this.visibleBelow) : null;
    const macro = withList ? withList : overloads.find(NO_PARAMETERS, this.visibleBelow);
    if (macro && !descendsFrom(lineage, macro)) return new Callee(name, macro, withList ? list : null);
    return new Callee(name, null, opaque ? list : null);
  }

  /** `call` is the `?`, stretched over the whole call. */
  private expand(
    callee: Callee,
    call: ExpandedToken,
    args: ExpandedToken[][],
    out: ExpandedToken[],
    depth: number,
  ): void {
    const macro = callee.macro;
    if (!macro) {
      out.push(standIn(kindOfUnknown(callee.name), call));
      return;
    }
    this.checkDepth(depth);
    const body = this.substitute(macro, call, args);
    const kinds = new ExpandedKinds(body);
    for (let at = 0; at < body.length && !this.refusal; at++) {
      const current = body[at];
      if (current.kind !== Tok.Question || !isMacroName(kinds.at(at + 1))) {
        out.push(current);
        continue;
      }
      const inner = this.resolve(body[at + 1].text, kinds, at + 2, current.lineage);
      const list = inner.list;
      at = list ? list.close : at + 1;
      const innerArgs: ExpandedToken[][] = [];
      for (let i = 0; list && i < list.args.length; i++)
        innerArgs.push(body.slice(list.args[i].first, list.args[i].last + 1));
      this.expand(inner, current.stretchedTo(body[at].last), innerArgs, out, depth + 1);
    }
  }

  private substitute(macro: Macro, call: ExpandedToken, args: ExpandedToken[][]): ExpandedToken[] {
    const lineage = new Lineage(macro, call.lineage);
    const body = macro.body;
    const result: ExpandedToken[] = [];
    this.spend(body.length + 1);
    for (let at = 0; at < body.length && !this.refusal; at++) {
      const current = body[at];
      if (current.parameter >= 0) {
        const argument = args[current.parameter];
        this.spend(argument.length);
        for (let i = 0; i < argument.length; i++) result.push(argument[i]);
      } else if (
        current.kind === Tok.Question &&
        at + 1 < body.length &&
        body[at + 1].kind === Tok.Question
      ) {
        result.push(standIn(Tok.String, call));
        at += 2;
      } else {
        result.push(
          new ExpandedToken(
            this.read(current.kind),
            macro.tokens,
            current.token,
            call.first,
            call.last,
            lineage,
          ),
        );
      }
    }
    return result;
  }

  private checkDepth(depth: number): void {
    if (depth >= MAX_MACRO_DEPTH) this.refuse(`macro calls lie more than ${MAX_MACRO_DEPTH} deep`);
  }

  private spend(tokens: number): void {
    if (this.refusal) return;
    this.remaining -= tokens;
    this.budget.remaining -= tokens;
    if (this.remaining < 0)
      this.refuse(`macros expand to more than ${MAX_FORM_EXPANSION} tokens in this form`);
    else if (this.budget.remaining < 0)
      this.refuse(`macros expand to more than ${MAX_FILE_EXPANSION} tokens in this file`);
  }

  private refuse(message: string): void {
    if (!this.refusal) this.refusal = new Refusal(Cause.MacroLimit, this.site, message);
  }
}

function standIn(kind: Tok, call: ExpandedToken): ExpandedToken {
  return new ExpandedToken(kind, call.home, call.token, call.first, call.last, null);
}

function kindOfUnknown(name: string): Tok {
  if (name === 'LINE' || name === 'FUNCTION_ARITY' || name === 'OTP_RELEASE') return Tok.Integer;
  return name === 'FILE' || name === 'MODULE_STRING' || name === 'MACHINE' ? Tok.String : Tok.Atom;
}

function takesPattern(name: string): boolean {
  return name === 'assertMatch' || name === 'assertNotMatch';
}

/** A macro that calls itself stands for an atom there. */
function descendsFrom(lineage: Lineage | null, macro: Macro): boolean {
  return lineage !== null && (lineage.macro === macro || descendsFrom(lineage.outer, macro));
}
