import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { LspClient } from '../support/lsp-client.ts';
import { BIN, cleanEnv } from '../support/scratch.ts';

/** A server of the running test's own. */
export async function startServer(params = {}, env = {}) {
  const client = new LspClient(BIN, { env: { ...cleanEnv, ...env } });
  onTestFinished(() => client.child.kill());
  client.capabilities = await client.initialize(params);
  return client;
}

/** One server for a file's tests, as an editor has one for all its projects. Returns how to open a buffer. */
export function sharedServer(params = {}) {
  let client;
  beforeAll(() => {
    client = new LspClient(BIN, { env: cleanEnv });
    return client.initialize(params);
  });
  afterAll(async () => {
    client.child.stdin.end();
    await client.exited;
    expect(client.stderr).toBe('');
  });
  return (folder, path, text = folder.read(path)) => {
    const buffer = client.open(folder.path(path), text);
    onTestFinished(() => buffer.close());
    buffer.shown = () => client.shown.filter((message) => message.includes(folder.dir));
    return buffer;
  };
}

export const range = (line, character, endLine = line, endCharacter = character) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});
