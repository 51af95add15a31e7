import { isAscii } from 'node:buffer';
import { sameTokens } from '../../engine/format/edits.ts';
import type { FormatResult, LineRange } from '../../engine/types.ts';
import { anchorableRanges } from '../github/pull/patch.ts';
import { type Block, cutIntoBlocks, isChanged, joinBlocks } from './blocks.ts';

export interface LineChange extends Block {
  /** Whether GitHub can take it as a suggestion. */
  readonly anchored: boolean;
}

/** Consecutive blocks, by index, both ends included. */
interface Group {
  readonly from: number;
  readonly to: number;
  readonly anchored: boolean;
}

// A comment holds 65,536 characters.
const MAX_SUGGESTION_BYTES = 60_000;
// Markdown does not carry these unchanged.
const UNSAFE_IN_A_COMMENT = /[\r\0\ufeff]/;

/** Splits a result into changes that do not overlap, any subset of which can be applied in any order. */
export function planChanges(
  source: Uint8Array,
  result: FormatResult,
  patch: string | undefined,
): LineChange[] {
  const linesOf = (bytes: Uint8Array) => Buffer.from(bytes).toString(result.encoding).split(/\r?\n/);
  const blocks = cutIntoBlocks(Buffer.from(source), result.edits, linesOf(source), linesOf(result.bytes));
  const planner = new Planner(blocks, survivesGitHubEditor(source, result) ? anchorableRanges(patch) : []);
  return planner.plan().map(({ from, to, anchored }) => {
    const block = joinBlocks(blocks.slice(from, to + 1));
    return {
      ...block,
      anchored: anchored && Buffer.byteLength(block.after.join('\n')) <= MAX_SUGGESTION_BYTES,
    };
  });
}

/** GitHub saves a whole file as UTF-8 with one kind of line end, and neither may change a string in it. */
function survivesGitHubEditor(source: Uint8Array, { encoding }: FormatResult): boolean {
  if (encoding === 'latin1') return isAscii(source);
  const text = Buffer.from(source).toString();
  if (!text.includes('\r\n')) return true;
  return !/(?<!\r)\n/.test(text) && sameTokens(source, text.replaceAll('\r\n', '\n'));
}

class Planner {
  readonly #blocks: readonly Block[];
  readonly #rangeOfLine = new Map<number, LineRange>();
  readonly #groups: Group[] = [];

  constructor(blocks: readonly Block[], ranges: readonly LineRange[]) {
    this.#blocks = blocks;
    for (const range of ranges) {
      for (let line = range.first; line <= range.last; line++) this.#rangeOfLine.set(line, range);
    }
  }

  plan(): Group[] {
    for (let index = 0; index < this.#blocks.length; index++) {
      if (!isChanged(this.#blocks[index])) continue;
      const found = this.#smallestAround(index);
      const group = found ? this.#joinedToPrevious(found) : { from: index, to: index, anchored: false };
      while ((this.#groups.at(-1)?.to ?? -1) >= group.from) this.#groups.pop();
      this.#groups.push(group);
      index = group.to;
    }
    return this.#groups;
  }

  /** A suggestion needs a line to hang on and some text to hold, so blank lines take a neighbour along. */
  #smallestAround(index: number): Group | undefined {
    const hasText = (block: Block) => block.before.length > 0 && !block.after.every(isBlank);
    let [from, to] = [index, index];
    while (from >= 0 && !hasText(this.#blocks[from])) from--;
    while (to < this.#blocks.length && !hasText(this.#blocks[to])) to++;
    const [above, below] = [this.#blocks[from], this.#blocks[to]];
    const up = above && this.#group(from, index);
    const down = below && this.#group(index, to);
    return up && isChanged(above) && !(down && isChanged(below)) ? up : (down ?? up);
  }

  #joinedToPrevious(group: Group): Group {
    const previous = this.#groups.at(-1);
    if (!previous?.anchored) return group;
    if (previous.to >= group.from) return { ...group, from: Math.min(previous.from, group.from) };
    const between = this.#blocks.slice(previous.to + 1, group.from);
    const follows =
      between.every(({ after }) => after.every(isBlank)) &&
      followsFrom(
        this.#blocks.slice(previous.from, previous.to + 1),
        this.#blocks.slice(group.from, group.to + 1),
      );
    return follows && this.#group(previous.to, group.to) ? { ...group, from: previous.from } : group;
  }

  /** Nothing unless one comment can cover all these blocks. */
  #group(from: number, to: number): Group | undefined {
    const { line, before, after } = joinBlocks(this.#blocks.slice(from, to + 1));
    const range = this.#rangeOfLine.get(line);
    const fits = range !== undefined && line + before.length - 1 <= range.last;
    const safe = ![...before, ...after].some((text) => UNSAFE_IN_A_COMMENT.test(text));
    return fits && safe ? { from, to, anchored: true } : undefined;
  }
}

/** A new indent looks wrong alone if the lines above move too, or if it lines up with something in them. */
function followsFrom(above: readonly Block[], below: readonly Block[]): boolean {
  const indent = indentOf(joinBlocks(below).after);
  if (!indent || !below.some(isIndentedAnew)) return false;
  return above.some(isIndentedAnew) || indent.length > indentOf(joinBlocks(above).after).length;
}

function isIndentedAnew({ before, after }: Block): boolean {
  return indentOf(before) !== indentOf(after);
}

function isBlank(line: string): boolean {
  return line.trim() === '';
}

function indentOf(lines: readonly string[]): string {
  return lines.find((line) => !isBlank(line))?.match(/^\s*/)?.[0] ?? '';
}
