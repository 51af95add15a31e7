import { Playground, say } from './playground.ts';

const FILE = 'src/basket.erl';

const LEGACY = `-module(basket).
-export([new/0,add/3,total/1]).

new()->[].

add(Name,Price,Basket)->
  [{Name,Price}|Basket].

total(Basket)->
  Prices=[P||{_,P}<-Basket],
  Sum=lists:sum( Prices ),
  round(Sum).
`;

export async function run(): Promise<void> {
  const repo = new Playground({ [FILE]: LEGACY });
  say(`${FILE} is old code. The project names no formatter, so it gets efmt's style.`);
  console.log(LEGACY.trimEnd());

  say('Someone adds a line to total/1 and a new function, in a hurry. Only those get formatted.');
  repo.edit(
    FILE,
    '  round(Sum).\n',
    '  Off=discount( length(Basket),Sum ),\n  round(Sum-Off).\n\n' +
      'discount(Count,Sum) when Count>=10->\n Sum*0.1;\ndiscount(_,_)->\n 0.\n',
  );
  repo.show(['efmt-bot', 'changed'], 1);
  repo.show(['efmt-bot', 'changed', '-w']);
  repo.run(['git', 'commit', '-am', 'Give a discount']);

  say('With the hook, git commit does the same. Here one edit is staged and one is not.');
  repo.show(['efmt-bot', 'install']);
  repo.edit(FILE, '[{Name,Price}|Basket]', 'lists:keystore(Name,1,Basket,{Name,Price})');
  repo.show(['git', 'add', FILE]);
  repo.edit(FILE, 'new()->[].', 'new()->[ ]. % try a map');
  repo.show(['git', 'commit', '-q', '-m', 'Keep one price per name']);
  repo.show(['git', 'show', '--format=', '-U1']);

  say('The unstaged edit is still there, just as it was typed.');
  repo.show(['git', 'diff', '-U0']);
}
