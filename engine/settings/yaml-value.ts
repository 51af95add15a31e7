import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseDocument } from 'yaml';
import { EfmtError, type Position, type Problem } from '../problems/problem.ts';
import { SETTINGS_FILE } from './paths.ts';
import { SettingsProblems } from './problems.ts';
import { closest } from './suggest.ts';
import { positionIn, requireReadable } from './text.ts';

interface Origin {
  readonly text: string;
  readonly document: Document;
}

const QUOTE_ADVICE = 'a glob that starts with `*` or `!` needs quotes';

/** A value in .efmt.yml. Each method returns it as one type, or throws an error that points at it. */
export class YamlValue {
  private readonly origin: Origin;
  private readonly node: unknown;
  private readonly name: string;
  private readonly offset: number;

  static parse(text: string): YamlValue {
    const document = parseDocument(text, { prettyErrors: false });
    const origin = { text, document };
    const [fault] = [...document.errors, ...document.warnings];
    if (!fault) return new YamlValue(origin, document.contents, '');
    const [offset] = fault.pos;
    // The library's own words for this one are meant for programmers who call it.
    const message = fault.code === 'MULTIPLE_DOCS' ? 'a second document starts here' : fault.message;
    const reason = /[*!]/.test(text.charAt(offset)) ? QUOTE_ADVICE : message;
    throw errorAt(positionIn(text, offset), SettingsProblems.settingsSyntax, `not valid YAML: ${reason}`);
  }

  private constructor(origin: Origin, node: unknown, name: string) {
    this.origin = origin;
    this.name = name;
    this.offset = (isNode(node) && node.range?.[0]) || 0;
    this.node = isAlias(node) ? node.resolve(origin.document) : node;
    if (isAlias(node) && !this.node)
      this.fail(SettingsProblems.settingsSyntax, `not valid YAML: ${QUOTE_ADVICE}`);
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  /** A key with nothing after it counts as absent. */
  fields<Key extends string>(keys: readonly Key[]): Partial<Record<Key, YamlValue>> {
    const fields: Partial<Record<Key, YamlValue>> = {};
    if (this.isEmpty) return fields;
    if (!isMap(this.node)) return this.refuse(`\`key: value\` lines with the keys ${keys.join(', ')}`);
    const prefix = this.name && `${this.name}.`;
    for (const pair of this.node.items) {
      const written = String(pair.key);
      const key = keys.find((known) => known === written);
      if (!key) {
        const guess = closest(written, keys);
        const advice = guess ? `did you mean \`${guess}\`?` : `the keys here are ${keys.join(', ')}`;
        const place = new YamlValue(this.origin, pair.key, written);
        return place.fail(SettingsProblems.unknownSetting, `unknown key \`${prefix}${written}\`; ${advice}`);
      }
      const value = new YamlValue(this.origin, pair.value, prefix + key);
      if (!value.isEmpty) fields[key] = value;
    }
    return fields;
  }

  /** A single value counts as a list of one. */
  items(): YamlValue[] {
    return isSeq(this.node)
      ? this.node.items.map((item) => new YamlValue(this.origin, item, this.name))
      : [this];
  }

  text(expected: string, pattern = /\S/): string {
    const value = this.scalar;
    if (typeof value !== 'string' || !pattern.test(value)) return this.refuse(expected);
    return requireReadable(value, this.where);
  }

  boolean(): boolean {
    return typeof this.scalar === 'boolean' ? this.scalar : this.refuse('true or false');
  }

  integer(least: number): number {
    const value = this.scalar;
    const isValid = typeof value === 'number' && Number.isInteger(value) && value >= least;
    return isValid ? value : this.refuse(`a whole number, ${least} or more`);
  }

  oneOf<Choice extends string>(choices: readonly Choice[]): Choice {
    const choice = choices.find((known) => known === this.scalar);
    if (choice) return choice;
    const guess = closest(String(this.scalar), choices);
    return this.refuse(`one of ${choices.join(', ')}`, guess && `; did you mean \`${guess}\`?`);
  }

  refuse(expected: string, advice = ''): never {
    const subject = this.name ? `\`${this.name}\`` : 'the file';
    return this.fail(
      SettingsProblems.wrongSetting,
      `${subject} takes ${expected}, not ${this.shown}${advice}`,
    );
  }

  private get where() {
    return { path: SETTINGS_FILE, position: positionIn(this.origin.text, this.offset) };
  }

  private get scalar(): unknown {
    return isScalar(this.node) ? this.node.value : undefined;
  }

  private get isEmpty(): boolean {
    return this.node === null || this.scalar === null;
  }

  private get shown(): string {
    if (this.isEmpty) return 'nothing';
    if (isSeq(this.node)) return this.node.items.length > 0 ? 'a list' : 'an empty list';
    if (isMap(this.node)) return this.node.items.length > 0 ? 'a mapping' : 'an empty mapping';
    return typeof this.scalar === 'string' ? JSON.stringify(this.scalar.slice(0, 60)) : String(this.scalar);
  }

  private fail(problem: Problem, message: string): never {
    throw errorAt(this.where.position, problem, message);
  }
}

function errorAt(position: Position, problem: Problem, message: string): EfmtError {
  // It comes with text copied from a web page, and looks like any other space.
  const hint = position.sourceLine.includes('\u00a0') ? '; this line has a no-break space (U+00A0)' : '';
  return new EfmtError(problem, message + hint, { path: SETTINGS_FILE, position });
}
