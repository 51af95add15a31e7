import { expect, test } from 'vitest';
import { BlobCache } from '../../../bot/github/repository/blob-cache.ts';
import { botOn, erl, Route } from '../harness.ts';

const HEADER = '-define(OPEN, begin).\n';
/** Parses only when the header is found. */
const needing = (include) => ({ 'src/a.erl': `${include}.\n\n\nf(X) ->\n    ?OPEN {X,1} end.\n` });

const downloads = (github, repo, path) =>
  github.callsTo(Route.blob).filter(({ params }) => params.file_sha === repo.files('main').get(path).sha)
    .length;

test('a header is not fetched for a form that parses without it', async () => {
  const changes = { 'src/a.erl': `-include("a.hrl").\n${erl('{?X,1}')}` };
  const { github, repo, handle } = await botOn({ 'include/a.hrl': HEADER }, changes);
  await handle();
  expect(downloads(github, repo, 'include/a.hrl')).toBe(0);
});

test.each([
  ['in include/', { 'include/a.hrl': HEADER }, '-include("a.hrl")'],
  ['through another', { 'src/a.hrl': '-include("b.hrl").\n', 'include/b.hrl': HEADER }, '-include("a.hrl")'],
  ['in an application', { 'apps/x/include/a.hrl': HEADER }, '-include_lib("x/include/a.hrl")'],
  ['by rebar.config', { 'h/a.hrl': HEADER, 'rebar.config': '{erl_opts, [{i, "h"}]}.' }, '-include("a.hrl")'],
  ['through a link', { 'h/a.hrl': HEADER, include: { content: 'h', mode: '120000' } }, '-include("a.hrl")'],
])('a header is found %s, also where the tree is too large to list', async (_, base, include) => {
  const { repo, handle } = await botOn(base, needing(include));
  for (const limit of [100_000, 1]) {
    repo.treeLimit = limit;
    const { analysis } = await handle();
    expect(analysis.files).toMatchObject([{ diagnostics: [], formatted: expect.anything() }]);
  }
});

test('a header is fetched once for each cache', async () => {
  const { github, repo, handle } = await botOn({ 'include/a.hrl': HEADER }, needing('-include("a.hrl")'));
  const cache = new BlobCache();
  await handle({ cache });
  await handle({ cache });
  expect(downloads(github, repo, 'include/a.hrl')).toBe(1);
  await handle({ cache: new BlobCache() });
  expect(downloads(github, repo, 'include/a.hrl')).toBe(2);
});

test.each(['../../a.hrl', '/a.hrl', 'up.hrl', 'root.hrl', 'loop.hrl'])('%s leads nowhere', async (name) => {
  const link = (content) => ({ content, mode: '120000' });
  const links = {
    'src/up.hrl': link('../../a.hrl'),
    'src/root.hrl': link('/a.hrl'),
    'src/loop.hrl': link('loop.hrl'),
  };
  const { github, repo, handle, check } = await botOn(
    { 'a.hrl': HEADER, ...links },
    needing(`-include("${name}")`),
  );
  await handle();
  expect(check().output.annotations).toMatchObject([{ path: 'src/a.erl', start_line: 5 }]);
  expect(downloads(github, repo, 'a.hrl')).toBe(0);
});
