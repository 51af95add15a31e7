// The real service, talking to the tests' stand-in for GitHub.
import { startGitHub } from '../../test/support/github/index.ts';
import { Service } from '../../test/support/service.ts';
import { say } from './playground.ts';

const FILE = 'src/basket.erl';

const LEGACY = `-module(basket).
-export([total/1]).

total(Basket)->
  Prices=[P||{_,P}<-Basket],
  Sum=lists:sum( Prices ),
  round(Sum).
`;

const CHANGED = `${LEGACY.replace('  round(Sum).', '  Off=discount( length(Basket),Sum ),\n  round(Sum-Off).')}
discount(Count,Sum) when Count>=10->
 Sum*0.1;
discount(_,_)->
 0.
`;

export async function run(): Promise<void> {
  const github = await startGitHub();
  const service = new Service(github);
  try {
    github.webhooks.connect((await service.ready()).webhookUrl);
    say('`efmt-bot serve` runs against a local stand-in for GitHub. Someone opens a pull request.');
    const pull = github.createRepo({ [FILE]: LEGACY }).openPull({ [FILE]: CHANGED });
    await service.jobsDone(1);
    showSuggestions(pull);
    showCheck(pull);

    say('They press the button. The fix leaves the old lines as they were.');
    pull.pressButton('fix');
    // The fix, and the review of its push.
    await service.jobsDone(3);
    const { author, message } = pull.repo.commitAt(pull.head);
    console.log(`${author.name} committed "${message.split('\n')[0]}":\n\n${pull.read(FILE)}`);
    showCheck(pull);
  } finally {
    await service.stop();
    await github.close();
  }
}

function showSuggestions(pull): void {
  for (const suggestion of pull.suggestions().sort((a, b) => a.line - b.line)) {
    const { path, first, last } = suggestion.place();
    const lines = pull.read(path).split('\n');
    console.log(`${suggestion.login} suggests, at ${path}:${first}`);
    for (const line of lines.slice(first - 1, last)) console.log(`-${line}`);
    for (const line of suggestion.suggestedLines()) console.log(`+${line}`);
    console.log();
  }
}

function showCheck(pull): void {
  const { conclusion, output, actions = [] } = pull.checkRuns().at(-1);
  console.log(
    [`Check (${conclusion}): ${output.title}`, ...actions.map(({ label }) => `[${label}]`)].join('  '),
  );
}
