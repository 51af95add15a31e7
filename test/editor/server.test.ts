import { describe, expect, test } from 'vitest';
import { legacyFunction, legacyModule, wholeFileFormat } from '../support/legacy.ts';
import { scratchFolder, scratchRepo } from '../support/scratch.ts';
import { range, sharedServer, startServer } from './session.ts';

const LEGACY = legacyModule('m', 3);
const SECOND_FORMATTED = (repo) =>
  LEGACY.replace(legacyFunction('m1'), wholeFileFormat(repo, legacyFunction('m1')));

describe('with a client that negotiates UTF-8', () => {
  const open = sharedServer({
    capabilities: { general: { positionEncodings: ['utf-32', 'utf-8', 'utf-16'] } },
  });

  test('positions count bytes, in both directions', async () => {
    const buffer = open(scratchFolder(), 'a.erl', '-a({"😀é","日本",x }).\r\n');
    expect((await buffer.ask('formatting')).map((edit) => edit.range.start.character)).toEqual([13, 22, 23]);
    const change = { range: range(0, 22, 0, 23), text: 'yy' };
    buffer.client.notify('textDocument/didChange', {
      textDocument: { uri: buffer.uri, version: 2 },
      contentChanges: [change],
    });
    buffer.text = buffer.text.replace('x', 'yy');
    expect(await buffer.formatted()).toBe('-a({"😀é", "日本", yy}).\r\n');
  });

  test('a selection is formatted as by `fmt --lines`', async () => {
    const repo = scratchRepo({ 'm.erl': LEGACY });
    const wanted = repo.call(['fmt', '--lines', '11:12', 'm.erl']).stdout;
    expect(wanted).not.toBe(LEGACY);
    expect(await open(repo, 'm.erl').formatted('rangeFormatting', { range: range(10, 3, 12, 0) })).toBe(
      wanted,
    );
  });

  test('code actions format the function at the cursor, or the file', async () => {
    const repo = scratchRepo({ 'm.erl': LEGACY });
    const buffer = open(repo, 'm.erl');
    const actionsAt = async (line, only) => {
      const actions = await buffer.ask('codeAction', {
        range: range(line, 0),
        context: { diagnostics: [], only },
      });
      return Object.fromEntries(
        actions.map(({ title, edit }) => [title, buffer.edited(edit.changes[buffer.uri])]),
      );
    };
    const whole = { 'Format the whole file': wholeFileFormat(repo, LEGACY) };
    expect(await actionsAt(10)).toEqual({ 'Format this function': SECOND_FORMATTED(repo), ...whole });
    expect(await actionsAt(0)).toEqual(whole);
    expect(await actionsAt(10, ['source.fixAll'])).toEqual({});
  });

  test('a save is formatted, unless it came by itself after a delay', async () => {
    const buffer = open(scratchFolder(), 'a.erl', '-a( 1 ).\n');
    expect(await buffer.formatted('willSaveWaitUntil', { reason: 1 })).toBe('-a(1).\n');
    expect(await buffer.ask('willSaveWaitUntil', { reason: 2 })).toEqual([]);
  });

  test('a misnamed settings file is named as soon as it appears', async () => {
    const repo = scratchRepo({ 'm.erl': LEGACY });
    const buffer = open(repo, 'm.erl');
    await buffer.ask('formatting');
    repo.write('.efmt.yaml', 'exclude: [m.erl]\n');
    await buffer.ask('formatting');
    expect(buffer.shown()).toEqual([expect.stringMatching(/\.efmt\.yaml.*FMT-0104/)]);
  });

  test('no request ends the server', async () => {
    const folder = scratchFolder({ 'wide.erl': Buffer.from('\ufeff-a( 1 ).\n', 'utf16le') });
    const buffer = open(folder, 'a.erl', '-a( 1 ).\n');
    const { client } = buffer;
    client.send('{"jsonrpc":');
    client.notify('textDocument/didChange', {});
    const textless = { uri: `${buffer.uri}.erl`, version: 1 };
    client.notify('textDocument/didOpen', { textDocument: textless });
    expect(await client.request('textDocument/formatting', { textDocument: textless })).toBe(null);
    await client.initialize();
    await expect(client.request('textDocument/hover', {})).rejects.toThrow('Unhandled method');
    await expect(buffer.ask('rangeFormatting')).rejects.toThrow();
    expect(
      await client.request('textDocument/formatting', { textDocument: { uri: 'file:///closed.erl' } }),
    ).toBe(null);
    expect(await buffer.ask('rangeFormatting', { range: range(99, 0, 50, 7) })).toEqual([]);
    for (const uri of ['git:/a.erl?HEAD', 'file:///a%2Fb.erl']) {
      expect(await client.open(uri, '-a( 1 ).\n').ask('formatting')).toEqual([]);
    }
    for (const text of ['', '\0"', `f() -> ${'['.repeat(50_000)}.`, "-a('\ud800'"]) {
      expect(await buffer.type(text).formatted()).toMatch(text);
    }
    expect(await open(folder, 'wide.erl', '-a( 1 ).\n').ask('formatting')).toEqual([]);
    expect(await buffer.type('-a( 1 ).\n').formatted()).toBe('-a(1).\n');
  });
});

test('`base` compares with where the branch began, and follows that branch', async () => {
  const repo = scratchRepo({ 'm.erl': '-a( 1 ).\n' });
  repo.git('branch', 'trunk');
  repo.commit({ 'm.erl': '-a( 1 ).\n-b( 2 ).\n' });
  // As in an editor that git started in some other repository.
  const env = { GIT_DIR: scratchRepo().path('.git') };
  const client = await startServer({ initializationOptions: { base: 'trunk' } }, env);
  const buffer = client.open(repo.path('m.erl'), repo.read('m.erl'));
  expect(await buffer.formatted()).toBe('-a( 1 ).\n-b(2).\n');
  repo.git('branch', '-f', 'trunk', 'main');
  expect(await buffer.ask('formatting')).toEqual([]);
  repo.git('branch', '-D', 'trunk');
  expect([await buffer.ask('formatting'), await buffer.ask('formatting')]).toEqual([[], []]);
  expect(client.shown).toEqual([expect.stringContaining("is called 'trunk'")]);

  await client.request('shutdown');
  client.notify('exit');
  expect(await client.exited).toBe(0);
});

test('`wholeFiles` formats everything, a wrong option is named, and actions wait to be chosen', async () => {
  const repo = scratchRepo({ 'm.erl': LEGACY });
  const client = await startServer({
    rootUri: `file://${repo.dir}`,
    initializationOptions: { wholeFiles: true, formatOnSave: false, bsae: 'main' },
    capabilities: {
      workspace: { workspaceEdit: { documentChanges: true } },
      textDocument: { codeAction: { resolveSupport: { properties: ['edit'] } } },
    },
  });
  expect(client.shown).toEqual([expect.stringMatching(/'bsae'.*FMT-0140/)]);
  expect(client.capabilities.textDocumentSync.willSaveWaitUntil).toBe(false);
  const buffer = client.open(repo.path('m.erl'), LEGACY);
  expect(await buffer.formatted()).toBe(wholeFileFormat(repo, LEGACY));
  expect(await client.open('untitled:Untitled-1', '-a( "😀",1 ).\n').formatted()).toBe('-a("😀", 1).\n');

  const [action] = await buffer.ask('codeAction', { range: range(8, 0), context: { diagnostics: [] } });
  expect(action.edit).toBeUndefined();
  const [{ textDocument, edits }] = (await client.request('codeAction/resolve', action)).edit.documentChanges;
  expect([textDocument.version, buffer.edited(edits)]).toEqual([1, SECOND_FORMATTED(repo)]);
  buffer.type(`\n${LEGACY}`);
  expect((await client.request('codeAction/resolve', action)).edit).toBeUndefined();

  client.child.stdin.end();
  expect(await client.exited).toBe(1);
});
