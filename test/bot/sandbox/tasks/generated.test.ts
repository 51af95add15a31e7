import { expect, test } from 'vitest';
import { generatedTest } from '../../../../bot/sandbox/tasks/generated.ts';
import { scratchRepo } from '../../../support/scratch.ts';

const FILES = {
  '.gitattributes': [
    '# *.erl linguist-generated',
    '*_pb.erl text linguist-generated=true\r',
    '/top.erl linguist-generated',
    'gen/** linguist-generated',
    'gen/kept.erl -linguist-generated',
    'vendor linguist-generated',
    'src/*.hrl linguist-generated',
    '"my file.erl" linguist-generated',
    '{a,b}.erl linguist-generated',
  ].join('\n'),
  'gen/mine/.gitattributes': '* linguist-generated=false\nlexer.erl linguist-generated\n',
};
const PATHS =
  'a.erl|x/.y/a_pb.erl|top.erl|x/top.erl|gen/x/a.erl|gen/kept.erl|vendor/a.erl|src/a.hrl|src/x/a.hrl|x/my file.erl|gen/mine/a.erl|gen/mine/lexer.erl'.split(
    '|',
  );

test('.gitattributes is read as git reads it', () => {
  const repo = scratchRepo(FILES);
  const byGit = PATHS.filter((path) =>
    /: (set|true)\n/.test(repo.git('check-attr', 'linguist-generated', path)),
  );
  expect(byGit).toHaveLength(6);
  expect(PATHS.filter(generatedTest((path) => FILES[path] && Buffer.from(FILES[path])))).toEqual(byGit);
});
