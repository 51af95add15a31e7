import {
  inOrderOfPlace,
  messagesOnChangedLines,
  overlongChangedLines,
} from '../../engine/findings/changed-lines.ts';
import { follower } from '../../engine/findings/follow.ts';
import type { ToolMessage } from '../../engine/findings/message.ts';
import type { Choice } from '../../local/git/changes/choose.ts';
import type { FormattedFile } from '../../local/git/changes/format.ts';
import { type Note, notingFailure } from '../../local/git/changes/notes.ts';

/** Overlong lines and other tools' messages on changed lines, placed as the files are once `written` are. */
export function findingsIn(
  { project, files }: Choice,
  written: readonly FormattedFile[],
  messages: ReadonlyMap<string, readonly ToolMessage[]> = new Map(),
): Note[] {
  const { lineLength } = project.settings;
  const writtenAt = new Map(written.map((one) => [one.file.path, one]));
  return files.flatMap(({ path, read }) => {
    // A file that cannot be read has its note from formatting.
    const text = (lineLength || messages.has(path)) && notingFailure([], path, read);
    if (!text) return [];
    const { before } = text;
    const { source = text.after, result } = writtenAt.get(path) ?? {};
    const reported = messagesOnChangedLines({ before, after: source }, messages.get(path) ?? []);
    return inOrderOfPlace([
      ...(result ? reported.map(follower(source, result.bytes)) : reported),
      ...overlongChangedLines({ before, after: result?.bytes ?? source }, lineLength),
    ]).map((diagnostic) => ({ path, diagnostic }));
  });
}

/** The same notes, placed as the files are once `written` are. */
export function notesAfterWriting(notes: readonly Note[], written: readonly FormattedFile[]): Note[] {
  const follow = new Map(
    written.map(({ file, source, result }) => [file.path, follower(source, result.bytes)]),
  );
  return notes.map((note) =>
    'failure' in note
      ? note
      : { ...note, diagnostic: follow.get(note.path)?.(note.diagnostic) ?? note.diagnostic },
  );
}
