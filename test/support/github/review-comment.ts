import { nextId } from './accounts.ts';
import { changedFiles, followLines } from './git/diff.ts';
import { Refusal } from './route.ts';

export const MAX_BODY_CHARACTERS = 65_536;

/** A comment on lines of a pull request. The first one of a thread also holds the thread's state. */
export class ReviewComment {
  id = nextId();
  createdAt = new Date().toISOString();
  resolved = false;
  reactions = [];

  /** Refuses an anchor as GitHub does, without saying which comment of a review it was. */
  constructor(
    pull,
    fields,
    { login, reviewId = null, commit = pull.head, files = pull.changedFiles(commit) },
  ) {
    const { path, body, line, side = 'RIGHT', start_line: startLine, start_side: startSide } = fields;
    Object.assign(this, { pull, fields, login, reviewId, commit, path, body, line, side, startLine });

    check(typeof body === 'string' && body !== '', "Body can't be blank");
    check([...body].length <= MAX_BODY_CHARACTERS, 'Body is too long (maximum is 65536 characters)');
    const rows = files.find((file) => file.path === path)?.rows;
    check(rows, 'Path could not be resolved');
    const rowAt = (number, where) => (number ? rows.findIndex((row) => row[where] === number) : -1);
    const last = rowAt(line, side);
    check(last >= 0, 'Line could not be resolved');
    const first = startLine === undefined ? last : rowAt(startLine, startSide);
    check(first >= 0, 'Start line could not be resolved');
    check(startLine === undefined || first < last, 'Start line must precede the end line');
    check(rows[first].hunk === rows[last].hunk, 'Start line must be part of the same hunk as the line');

    this.rows = rows.slice(first, last + 1);
    this.position = last + rows[last].hunk + 1;
  }

  /** `{ path, first, last }` in the head commit, or undefined when the comment is outdated. */
  place() {
    const { pull, commit, path, line, startLine = line } = this;
    const changes = commit === pull.head ? [] : changedFiles(pull.repo.git, commit, pull.head);
    const change = changes.find((file) => (file.previous ?? file.path) === path);
    if (!change) return { path, first: startLine, last: line };
    const lines = change.path === path && followLines(change, startLine, line);
    return lines ? { path, ...lines } : undefined;
  }

  /** The lines of the `suggestion` block as Markdown reads them, or undefined. */
  suggestedLines() {
    const lines = this.body.split(/\r\n|\r|\n/);
    const open = lines.findIndex((line) => /^`{3,}suggestion\s*$/.test(line));
    if (open < 0) return undefined;
    const fence = new RegExp(`^ {0,3}${/^`+/.exec(lines[open])[0]}+[ \\t]*$`);
    const close = lines.findIndex((line, index) => index > open && fence.test(line));
    return lines.slice(open + 1, close < 0 ? undefined : close);
  }

  resolve(as = this.pull.author) {
    Object.assign(this, { resolved: true, resolvedBy: as });
  }

  unresolve() {
    Object.assign(this, { resolved: false, resolvedBy: undefined });
  }
}

function check(condition, message) {
  if (!condition) throw new Refusal(422, 'Unprocessable Entity', { errors: [message] });
}
