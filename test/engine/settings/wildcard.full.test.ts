import { expect, test } from 'vitest';
import { wildcardPattern } from '../../../engine/settings/wildcard.ts';
import { scratchFolder } from '../../support/scratch.ts';

const PATHS = [
  'a.erl',
  '.b.erl',
  'a-b.erl',
  'a,b.erl',
  '(a).erl',
  '[a].erl',
  'src/a.erl',
  'src/b.hrl',
].concat(['src/a.app.src', 'src/x/y/c.erl', 'apps/s/src/a.erl', 'apps/s/test/a.erl', '.h/a.erl', '!.erl']);

const WILDCARDS = [
  '*.erl',
  '?.erl',
  '**/*.erl',
  '**',
  'src/**',
  'src',
  './src/*',
  'src//*.erl',
  '*/*',
].concat([
  '{src,apps/s/src}/*.erl',
  '{src,include}/*.{hrl,erl,app.src}',
  'apps/*/{src,test}/*.?rl',
  'src/**/c.erl',
  '[a-b].erl',
  '[!a].erl',
  '[a,b]*.erl',
  'a[-x]b.erl',
  '(a).erl',
  '\\[a].erl',
  '{a*,.b}.erl',
  'src/../a.erl',
  'src/**.erl',
]);

test("each wildcard matches the files that Erlang's does", () => {
  const folder = scratchFolder(Object.fromEntries(PATHS.map((path) => [path, ''])));
  const code = `[io:put_chars([lists:join(" ", try filelib:wildcard(W) catch _:_ -> [] end), "\\n"])
                 || W <- ${JSON.stringify(WILDCARDS)}], halt().`;
  const lines = folder.run('erl', ['-noshell', '-eval', code]).stdout.split('\n');
  const erlang = WILDCARDS.map((wildcard, index) => {
    const found = lines[index].split(' ').map(folder.path, folder);
    return [wildcard, PATHS.filter((path) => found.includes(folder.path(path)))];
  });
  const ours = WILDCARDS.map((text) => [text, PATHS.filter((path) => wildcardPattern('', text).test(path))]);
  expect(ours).toEqual(erlang);
});
