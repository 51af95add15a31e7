import { messagesByPath } from '../../engine/findings/locate.ts';
import type { ToolMessage } from '../../engine/findings/message.ts';
import type { Project } from '../../engine/settings/project.ts';
import { matchLines, splitLines } from '../../engine/text/line-diff.ts';
import type { ChosenFile } from '../../local/git/changes/choose.ts';
import { notingFailure } from '../../local/git/changes/notes.ts';
import { erlangPathspecs } from '../../local/git/pathspecs.ts';
import type { Repository } from '../../local/git/repository.ts';
import { listUnignored, readWorkTreeFile } from '../../local/git/work-tree.ts';

type ByPath = Map<string, ToolMessage[]>;

export function locateMessages(
  { git, root, prefix }: Repository,
  project: Project,
  messages: readonly ToolMessage[],
): ByPath {
  if (messages.length === 0) return new Map();
  const pathspecs = erlangPathspecs(project);
  const deleted = new Set(git.fields(['ls-files', '-z', '--deleted', '--', ...pathspecs]));
  const paths = listUnignored(git, pathspecs).filter((path) => !deleted.has(path));
  return messagesByPath(messages, { paths, root, prefix });
}

/** Tools read the work tree, where unstaged edits have moved the staged lines. */
export function onStagedLines(repository: Repository, files: readonly ChosenFile[], located: ByPath): ByPath {
  const moved: ByPath = new Map();
  for (const { path, read } of files) {
    const messages = located.get(path);
    if (!messages) continue;
    const [staged, onDisk] =
      notingFailure([], path, () => [read()?.after, readWorkTreeFile(repository, path)]) ?? [];
    if (!staged || !onDisk) continue;
    const origins = matchLines(splitLines(staged), splitLines(onDisk));
    const stagedOnes = messages.flatMap((message) => {
      if (!message.line) return [message];
      const origin = origins.at(message.line - 1) ?? -1;
      return origin < 0 ? [] : [{ ...message, line: origin + 1 }];
    });
    moved.set(path, stagedOnes);
  }
  return moved;
}
