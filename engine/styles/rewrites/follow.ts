// Turns the text that a form should have into wanted gaps, and into a rewrite for what gaps cannot do.
import { isCloser, Tok } from '../../syntax/tokens/token-kind.ts';
import type { TokenRange, Tokens } from '../../syntax/tokens/tokens.ts';
import { Byte } from '../../text/ascii.ts';
import { decode } from '../../text/encoding.ts';
import { type Gaps, Rewrite } from '../gaps/gaps.ts';
import { Alignment, EXPLAINED, NO_TWIN, type Span } from './alignment.ts';

const CONTINUATION = 4;

/** Some tokens of another text. */
export interface Model {
  readonly tokens: Tokens;
  readonly range: TokenRange;
}

export type Followed = { readonly rewrite?: Rewrite } | { readonly unexplained: number };

/**
 * Sets the gaps inside `range` to those of `model`. They are as near to it as whitespace gets, with
 * every token where it is now. If the closed list does not explain the model, nothing is set.
 */
export function follow(gaps: Gaps, range: TokenRange, model: Model): Followed {
  const alignment = new Alignment(gaps.tokens, model.tokens);
  const twins = new Int32Array(range.last - range.first + 1).fill(NO_TWIN);
  alignment.twins = twins;
  const unexplained = alignment.align(range, model.range);
  if (unexplained !== EXPLAINED) return { unexplained };

  const twinOf = (token: number) => twins[token - range.first] ?? NO_TWIN;
  for (let gap = range.first + 1; gap <= range.last; gap++) {
    const [above, twin] = [twinOf(gap - 1), twinOf(gap)];
    // A string may have become several.
    const areNeighbours =
      twin === above + 1 || (twin > above && model.tokens.kind.subarray(above, twin).every(isString));
    if (above !== NO_TWIN && areNeighbours) copyGap(gaps, gap, model.tokens, twin);
    else improviseGap(gaps, gap, model.tokens, twinOf);
  }
  const { spans } = alignment;
  return spans.length === 0 ? {} : { rewrite: rewriteOver(spans, gaps, range, model) };
}

const isString = (kind: Tok) => kind === Tok.String;

/** With the file's own line ends. */
export function copyGap(gaps: Gaps, gap: number, theirs: Tokens, theirGap: number): void {
  const lineEnds = theirs.lineEndsBefore(theirGap);
  const from = theirs.gapStart(theirGap) + lineEnds;
  let at = from;
  while (at < theirs.start[theirGap] && theirs.bytes[at] === Byte.Space) at++;
  if (at === theirs.start[theirGap]) {
    gaps.set(gap, lineEnds, at - from);
    return;
  }
  const lines = theirs.gapText(theirGap).split('\n');
  const blanks = lines[lineEnds].replace(/[^ \t]/g, '');
  // Trailing blanks and form feeds that a formatter leaves are part of its style too.
  const above = lines.slice(0, -1).map((line) => line.replace(/[^ \t\f]/g, ''));
  const ends = gaps.lineEndText(gap, lineEnds).split(/(?<=\n)/);
  gaps.setText(gap, above.map((line, i) => line + ends[i]).join('') + blanks);
}

/** For a gap that the model lacks, since a token beside it moved, came or went. */
function improviseGap(gaps: Gaps, gap: number, theirs: Tokens, twinOf: (token: number) => number): void {
  const { tokens } = gaps;
  const typed = tokens.lineEndsBefore(gap);
  const isComment = tokens.kind[gap] === Tok.Comment;
  const twin = twinOf(gap) === NO_TWIN && isComment ? twinOf(tokens.skipComments(gap)) : twinOf(gap);
  const startsLine = isComment
    ? typed > 0
    : tokens.kind[gap - 1] === Tok.Comment || (twin !== NO_TWIN && theirs.lineEndsBefore(twin) > 0);
  if (twin === NO_TWIN || !startsLine) {
    gaps.keep(gap, gap);
    return;
  }
  let lineStart = twin;
  while (lineStart > 0 && theirs.lineEndsBefore(lineStart) === 0) lineStart--;
  const depth = theirs.gapText(lineStart).split('\n').pop()?.length ?? 0;
  const continues = lineStart < twin && !isCloser(theirs.kind[twin]);
  gaps.set(gap, typed > 1 ? 2 : 1, depth + (continues ? CONTINUATION : 0));
}

/** It takes in a token on each side where there is one, so that the gaps around it are not its business. */
function rewriteOver(spans: readonly Span[], gaps: Gaps, range: TokenRange, model: Model): Rewrite {
  const [opening, closing] = [spans[0], spans[spans.length - 1]];
  const lead = opening.first > range.first ? 1 : 0;
  const tail = closing.end <= range.last ? 1 : 0;
  const first = opening.first - lead;
  const [newFirst, newLast] = [opening.newFirst - lead, closing.newEnd - 1 + tail];
  const { tokens: theirs } = model;
  const lineEnd = gaps.lineEndText(first + 1, 1);
  const raw = (start: number, end: number) => decode(theirs.bytes.subarray(start, end), 'latin1');
  let text = '';
  for (let token = newFirst; token <= newLast; token++) {
    if (token > newFirst) text += raw(theirs.gapStart(token), theirs.start[token]).replace(/\r?\n/g, lineEnd);
    text += raw(theirs.start[token], theirs.end[token]);
  }
  return new Rewrite(
    first,
    closing.end - 1 + tail,
    Uint8Array.from(text, (byte) => byte.charCodeAt(0)),
  );
}
