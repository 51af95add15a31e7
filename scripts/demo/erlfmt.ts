import { Playground, say } from './playground.ts';

const FILE = 'src/receipt.erl';

const REBAR_CONFIG = `{project_plugins, [erlfmt]}.
{erlfmt, [{print_width, 60}]}.
`;

const LEGACY = `-module(receipt).
-export([print/1]).

print(Basket)->
  Total=basket:total( Basket ),
  io:format("~p~n",[Total]).
`;

export async function run(): Promise<void> {
  const repo = new Playground({ 'rebar.config': REBAR_CONFIG, [FILE]: LEGACY });
  say("Another team has erlfmt in its rebar.config, so it gets erlfmt's style. No Erlang is needed.");
  console.log(REBAR_CONFIG.trimEnd());
  repo.show(['efmt-bot', 'install']);

  say('A long line in the old function is wrapped to fit its neighbours. The new function is all in style.');
  repo.edit(
    FILE,
    '  io:format("~p~n",[Total]).\n',
    '  Lines=[line(Name,Price)||{Name,Price}<-lists:keysort(1,Basket),Price>0],\n' +
      '  io:format("~s~p~n",[Lines,Total]).\n\n' +
      'line(Name,Price)->\n io_lib:format("~s ~p~n",[Name,Price]). % one for each item\n',
  );
  repo.show(['git', 'commit', '-q', '-am', 'List the items']);
  repo.show(['git', 'show', '--format=']);
}
