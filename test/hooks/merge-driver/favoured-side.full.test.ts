import { expect, test } from 'vitest';
import { diverge, replacing, SWEEP } from './scenes.ts';

const BASE = 'f( X )->\n  one( X,1 ),\n  X+1,\n  X+2,\n  two( X,2 ).\n';
const result = (first) => `f(X) ->\n    one(X, ${first}),\n    X + 1,\n    X + 2,\n    two(X, kept).\n`;

/** main is swept. Both edit the first call, and only topic the last. */
const conflicting = (...earlier) =>
  diverge({
    base: BASE,
    main: [replacing('X,1', 'X,main'), SWEEP, { note: 'main\n' }],
    topic: [...earlier, (text) => text.replace('X,1', 'X,topic').replace('X,2', 'X,kept')],
  });

test.each([
  ['merge --no-edit -X ours topic', 'main'],
  ['merge --no-edit -Xpatience -Xtheirs topic', 'topic'],
  ['-c alias.m=merge m --no-edit --strategy-option theirs topic', 'topic'],
  ['pull --no-rebase --no-edit -X theirs . topic', 'topic'],
  ['cherry-pick --strategy-option=ours topic', 'main'],
  ['rebase -X theirs main topic', 'topic'],
])('git %s gives the conflict to %s, and keeps the other edit', (command, winner) => {
  const repo = conflicting();
  repo.git(...command.split(' '));
  expect(repo.read('m.erl')).toBe(result(winner));
});

test.each([
  ['rebase', ['main', 'topic']],
  ['cherry-pick', ['main..topic']],
])('a %s that stopped keeps its option', (command, revisions) => {
  const repo = conflicting({ note: 'topic\n' });
  repo.write('.git/info/attributes', `${repo.read('.git/info/attributes')}note merge=refusing\n`);
  repo.git('config', 'merge.refusing.driver', 'false');
  expect(repo.run('git', [command, '-X', 'theirs', ...revisions]).status).toBe(1);
  repo.git(command, '--skip');
  expect(repo.read('m.erl')).toBe(result('topic'));
});

test('a branch that is called theirs is no option', () => {
  const repo = conflicting();
  repo.git('branch', 'theirs', 'topic');
  expect(repo.run('git', ['merge', '-X', 'patience', 'theirs']).status).toBe(1);
});

test.each(['ours', 'theirs'])('-X %s does not decide between two merge bases', (side) => {
  const repo = diverge({
    base: BASE,
    main: [replacing('X,1', 'X,ours')],
    topic: replacing('X,1', 'X,theirs'),
  });
  repo.git('merge', '--no-edit', '-s', 'ours', 'topic');
  repo.git('checkout', '-q', 'topic');
  repo.git('merge', '--no-edit', '-s', 'ours', 'main^');
  repo.git('checkout', '-q', 'main');
  repo.git('merge', '--no-edit', '-X', side, 'topic');
  expect(repo.read('m.erl')).toBe(BASE.replace('X,1', `X,${side}`));
});
