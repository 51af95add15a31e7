import { onTestFinished } from 'vitest';
import { startGitHub } from './index.ts';

/** A stand-in that is closed when the running test ends. */
export async function testGitHub() {
  const github = await startGitHub();
  onTestFinished(() => github.close());
  return github;
}
