import { expect, test } from 'vitest';
import { messagesByPath } from '../../../engine/findings/locate.ts';

const paths = [
  'src/shop.app.src',
  'src/shop.erl',
  'src/util.erl',
  'include/shop.hrl',
  'test/shop_SUITE.erl',
  'apps/pay/src/pay.app.src',
  'apps/pay/src/util.erl',
  'components/mailer/src/mail.app.src',
  'components/mailer/src/mail.erl',
];
const about = (file) => ({ file, line: 1, code: 'FMT-0601', severity: 'error', message: 'erlc: bad' });
const locate = (file, checkout = {}) => [
  ...messagesByPath([about(file)], { paths, root: '/srv/shop', ...checkout }).keys(),
];

test.each([
  ['src/util.erl', 'src/util.erl'],
  ['./src/../include/shop.hrl', 'include/shop.hrl'],
  ['../include/shop.hrl', 'include/shop.hrl'],
  ['shop.erl', 'src/shop.erl'],
  ['src/mail.erl', 'components/mailer/src/mail.erl'],
  ['/srv/shop/src/util.erl', 'src/util.erl'],
  ['/builds/acme/src/util.erl', 'src/util.erl'],
  ['/builds/acme/apps/pay/src/util.erl', 'apps/pay/src/util.erl'],
  ['D:\\a\\shop\\src\\shop.erl', 'src/shop.erl'],
  ['_build/default/lib/shop/src/util.erl', 'src/util.erl'],
  ['/srv/shop/_build/test/lib/pay/src/util.erl', 'apps/pay/src/util.erl'],
  ['/builds/_build/prod+test/lib/mail/src/mail.erl', 'components/mailer/src/mail.erl'],
  ['_build/test/extras/test/shop_SUITE.erl', 'test/shop_SUITE.erl'],
])('%s is %s', (printed, path) => {
  expect(locate(printed)).toEqual([path]);
});

test.each([
  '_build/default/lib/cowboy/src/util.erl',
  'deps/cowboy/src/util.erl',
  '/srv/shop/vendor/cowboy/src/util.erl',
  '/builds/acme/deps/cowboy/src/util.erl',
  '/usr/lib/erlang/lib/stdlib-4.2/src/util.erl',
  'hop.erl',
])('%s is none of ours', (printed) => {
  expect(locate(printed)).toEqual([]);
});

test.each(['src/util.erl', 'util.erl', '/app/src/util.erl'])(
  '%s is first looked for from the current folder',
  (printed) => {
    expect(locate(printed, { prefix: 'apps/pay/' })).toEqual(['apps/pay/src/util.erl']);
  },
);

test('a clone may lie at the top of the file system', () => {
  expect(['/src/util.erl', '/vendor/src/util.erl'].map((path) => locate(path, { root: '/' }))).toEqual([
    ['src/util.erl'],
    [],
  ]);
});

test('a name that two files have is reported on both, with that doubt', () => {
  const located = messagesByPath([about('util.erl')], { paths });
  expect([...located.keys()]).toEqual(['src/util.erl', 'apps/pay/src/util.erl']);
  expect(located.get('src/util.erl')[0].message).toContain('may be about another file named util.erl');
});

test('a message that comes twice is kept once', () => {
  const messages = ['include/shop.hrl', 'src/../include/shop.hrl'].map(about);
  expect(messagesByPath(messages, { paths }).get('include/shop.hrl')).toHaveLength(1);
});
