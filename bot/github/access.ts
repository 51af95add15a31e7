import type { GitHub } from './client.ts';
import { hasStatus } from './errors.ts';

/** Asks GitHub, because a comment's `author_association` hides private members and says nothing of access. */
export async function hasWriteAccess(github: GitHub, username: string): Promise<boolean> {
  try {
    const path = '/collaborators/{username}/permission';
    const { permission } = await github.get<{ permission: string }>(path, { username });
    return permission === 'admin' || permission === 'write';
  } catch (error) {
    if (hasStatus(error, 404)) return false;
    throw error;
  }
}
