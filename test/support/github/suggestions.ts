/**
 * The files as they are after a batch of suggestions. An empty block deletes its lines, and a trailing
 * blank line adds a missing final newline. What GitHub does to files that are not UTF-8 with LF is not
 * known: here a suggestion is written as UTF-8, with the line ends of the lines it replaces.
 */
export function applySuggestions(pull, comments) {
  const changes = {};
  const lowest = new Map();
  const placed = comments.map((comment) => ({ ...applicablePlace(comment), comment }));
  for (const { path, first, last, comment } of placed.sort((a, b) => b.first - a.first)) {
    if (last >= (lowest.get(path) ?? Infinity)) throw new Error('A batch takes one suggestion per line');
    lowest.set(path, first);

    const before = changes[path] ?? pull.read(path, null);
    const lines = before.toString('latin1').split(/(?<=\n)/);
    const replaced = lines.slice(first - 1, last).join('');
    const lineEnd = /\r?\n/.exec(replaced)?.[0] ?? /\r?\n/.exec(lines[0])?.[0] ?? '\n';
    const suggested = comment.suggestedLines();
    const ending = suggested.length > 0 && replaced.endsWith('\n') ? lineEnd : '';
    changes[path] = Buffer.concat([
      Buffer.from(lines.slice(0, first - 1).join(''), 'latin1'),
      Buffer.from(suggested.join(lineEnd) + ending),
      Buffer.from(lines.slice(last).join(''), 'latin1'),
    ]);
    if (changes[path].equals(before)) throw new Error('The suggestion changes nothing');
  }
  return changes;
}

function applicablePlace(comment) {
  const place = comment.place();
  if (!comment.suggestedLines()) throw new Error('The comment holds no suggestion');
  if (comment.resolved) throw new Error('The suggestion has been applied or marked resolved');
  if (!place) throw new Error('An outdated suggestion cannot be applied');
  if (comment.side !== 'RIGHT' || comment.rows.some(({ sign }) => sign === '-')) {
    throw new Error('A suggestion that spans deleted lines cannot be applied');
  }
  return place;
}
