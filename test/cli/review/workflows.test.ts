import { expect, test } from 'vitest';
import { botOn, erl, ONE_FAULT, Route } from '../../bot/harness.ts';
import { sweeping } from '../../bot/sweep/harness.ts';
import { EXAMPLES, evaluate, requiredCheck, runWorkflows } from './workflows.ts';

const STRICT = { '.efmt.yml': 'review:\n  check: failure\n' };
const TIDY = { 'src/a.erl': erl('{X, 1}') };

/** `after()` runs the workflows of the latest event, and tells what the check on the head then does. */
async function strictRepo(changes, options = {}) {
  const bot = await botOn(STRICT, changes, options);
  const after = async () => {
    await runWorkflows(bot.repo, bot.github.webhooks.events.at(-1), bot.pull);
    return requiredCheck(bot.repo, bot.pull.head);
  };
  return { ...bot, after };
}

test('a failure outlasts comments, titles and labels, until a fix by reply passes', async () => {
  const { pull, after } = await strictRepo(ONE_FAULT);
  expect(await after()).toBe('blocks');
  const [thread] = pull.suggestions();
  for (const act of [
    () => pull.comment('Thanks'),
    () => pull.reply(thread, 'What does /efmt do?'),
    () => pull.retitle('Better'),
    () => pull.label('bug'),
  ]) {
    act();
    expect(await after(), `${act}`).toBe('blocks');
  }
  pull.reply(thread, '/efmt fix');
  expect([await after(), pull.read('src/a.erl'), pull.reviews.length]).toEqual([
    'passes',
    TIDY['src/a.erl'],
    1,
  ]);
});

test('a fork gets the check and its suggestions', async () => {
  const { pull, after } = await strictRepo(ONE_FAULT, { fork: true });
  expect([await after(), pull.suggestions().length]).toEqual(['blocks', 1]);
  pull.apply();
  expect(await after()).toBe('passes');
});

test('a change of base is judged by the new base', async () => {
  const { repo, pull, after } = await strictRepo(ONE_FAULT);
  await after();
  repo.commit('lenient', { '.efmt.yml': 'exclude: [src/**]\n' }, { parent: repo.tip('main') });
  pull.retarget('lenient');
  expect(await after()).toBe('passes');
});

test.each([
  [false, 2, 1],
  [true, 99, 0],
])(
  'a push that shows late never passes unread (fork: %s, %i stale answers)',
  async (fork, times, suggestions) => {
    const { github, pull, after } = await strictRepo(TIDY, { fork });
    const stale = github.webhooks.events.at(-1).payload.pull_request;
    pull.push({ 'notes.md': 'more' });
    pull.push(ONE_FAULT);
    github.faults.add(Route.pull, { stale, times });
    expect([await after(), pull.suggestions().length]).toEqual(['blocks', suggestions]);
  },
);

test.each([
  [TIDY, 'passes'],
  [ONE_FAULT, 'blocks'],
])(
  'the job of a head that was pushed over still judges it, and posts nothing (%#)',
  async (changes, verdict) => {
    const { github, repo, pull, writes } = await strictRepo(changes);
    const [event, head] = [github.webhooks.events.at(-1), pull.head];
    pull.push({ 'src/a.erl': erl('X') });
    await runWorkflows(repo, event, pull);
    expect([requiredCheck(repo, head), writes()]).toEqual([verdict, []]);
  },
);

test('a fix commit gets its check even if the API never shows it', async () => {
  const { github, pull, after } = await strictRepo(ONE_FAULT);
  const stale = github.webhooks.events.at(-1).payload.pull_request;
  github.faults.add('createCommitOnBranch', {
    before() {
      github.faults.add(Route.pull, { stale, times: 99 });
      github.faults.add(Route.ref, { stale: { object: stale.head }, times: 99 });
    },
  });
  pull.comment('/efmt fix');
  expect([await after(), pull.read('src/a.erl')]).toEqual(['passes', TIDY['src/a.erl']]);
});

test.each([
  [TIDY, 'passes'],
  [ONE_FAULT, 'blocks'],
])('a merge group gets the check (%#)', async (changes, verdict) => {
  const { repo, pull } = await strictRepo(changes);
  const event = pull.enqueue();
  await runWorkflows(repo, event);
  expect([requiredCheck(repo, event.payload.merge_group.head_sha), pull.reviews]).toEqual([verdict, []]);
});

test('a sweep gets the check and is opened once, and `/efmt resume` opens the next', async () => {
  const { github, repo, sweeps, last } = await sweeping();
  const scheduled = () => runWorkflows(repo, { name: 'schedule', payload: {} });
  await scheduled();
  await scheduled();
  expect([sweeps().length, requiredCheck(repo, last().head)]).toEqual([1, 'passes']);
  last().close('maintainer');
  last().comment('/efmt resume', 'maintainer');
  await runWorkflows(repo, github.webhooks.events.at(-1));
  expect([sweeps().length, requiredCheck(repo, last().head)]).toEqual([2, 'passes']);
});

test('a command waits for the runs that it could disturb, and no example uses another action', () => {
  const jobs = Object.assign({}, ...EXAMPLES.map((workflow) => workflow.jobs));
  const group = (job, payload) =>
    jobs[job].concurrency.group.replace(/\$\{\{(.*?)\}\}/g, (_, code) => evaluate(code, { payload }));
  const command = (body) => group('command', { issue: { number: 7 }, comment: { body } });
  expect(command('/efmt fix')).toBe(group('efmt-bot', { pull_request: { number: 7 } }));
  expect(command('/efmt resume')).toBe(group('sweep', {}));
  const used = Object.values(jobs).flatMap(({ steps }) => steps.map(({ uses }) => uses));
  expect(new Set(used)).toEqual(new Set(['OWNER/efmt-bot@action']));
});
