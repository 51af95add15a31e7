import { messagesByPath } from '../../engine/findings/locate.ts';
import type { ToolMessage } from '../../engine/findings/message.ts';
import { isErlangPath } from '../../engine/settings/paths.ts';
import type { Snapshot } from '../github/repository/snapshot.ts';

export type MessagesByPath = ReadonlyMap<string, readonly ToolMessage[]>;

export async function locateMessages(
  messages: readonly ToolMessage[] | undefined,
  head: Snapshot,
  selected: ReadonlyMap<string, unknown>,
): Promise<MessagesByPath> {
  if (!messages?.length) return new Map();
  const paths = [...(await head.entries()).keys()].filter((path) => isErlangPath(path) || selected.has(path));
  return messagesByPath(messages, { paths });
}
