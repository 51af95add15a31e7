import { EfmtError, type Position } from '../problems/problem.ts';
import type { ReadFile } from './paths.ts';
import { SettingsProblems } from './problems.ts';
import { readTerms, type Term } from './terms.ts';
import { decodeSettings, positionIn } from './text.ts';

/** A rebar.config or an Emakefile. Most say nothing to us, so one is parsed only when its terms are asked for. */
export class TermFile {
  readonly path: string;
  readonly text: string;
  private parsed?: ReturnType<typeof readTerms>;

  constructor(read: ReadFile, path: string) {
    this.path = path;
    this.text = decodeSettings(read(path) ?? new Uint8Array());
  }

  get terms(): readonly Term[] {
    this.parsed ??= readTerms(this.text);
    return this.parsed.terms;
  }

  /** Where `word` stands outside a comment, for the `nth` time from 0. */
  placeOf(word: RegExp, nth = 0): { path: string; position: Position } {
    return { path: this.path, position: positionIn(this.text, this.mentions(word)[nth] ?? 0) };
  }

  /**
   * For when the terms lack something: throws if `word` stands in a term that does not parse. Other broken
   * terms are rebar3's business, but without this one we would format what was opted out.
   */
  requireParsed(word: RegExp, subject: string): void {
    this.parsed ??= readTerms(this.text);
    const lines = this.mentions(word).map((offset) => positionIn(this.text, offset).line);
    const broken = this.parsed.broken.find(({ first, last }) =>
      lines.some((at) => first <= at && at <= last),
    );
    if (!broken) return;
    const { message, position } = broken.diagnostic;
    throw new EfmtError(SettingsProblems.settingsSyntax, `cannot read ${subject}: ${message}`, {
      path: this.path,
      position,
    });
  }

  private mentions(word: RegExp): number[] {
    const found = [...this.text.matchAll(new RegExp(`%.*|${word.source}`, 'g'))];
    return found.filter(([text]) => text[0] !== '%').map(({ index }) => index);
  }
}
