// Loading bytecode takes time too, so the hook's holds only the functions that an ordinary commit calls, in
// one style. V8 compiles any other when it is first called. To find them, the build makes such a commit.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

const REBAR_CONFIGS = {
  efmt: '{erl_opts, [debug_info, {i, "include"}]}.\n',
  erlfmt: '{project_plugins, [erlfmt]}.\n{erlfmt, [write, {print_width, 100}]}.\n',
};

const HEAD = `%% A shop.
-module(shop).
-export([total/1]).
-define(TAX, 20).
-record(item, {name :: binary(), price = 0}).
`;
const legacy = (lines) => `
total(Items)->
  case [Price||#item{price=Price}<-Items] of
${lines}    Prices -> {ok,lists:sum(Prices)*?TAX}
  end.
`;
const ADDED = `
%% @doc Adds an item.
-spec add(#item{}, #{atom() => [term()]}) -> {ok, map()} | error.
add(#item{name=Name}=Item,#{items:=Items}=Basket) when is_binary(Name)->
  Check=fun(X)->X=/= <<"">> andalso not ?MODULE:taken(X) end, % once
  try Check(Name) of true->{ok,Basket#{items=>[Item|Items]}} catch _:_->error end.
`;

/** Runs `hookArguments(style)` with Node, as the hook of a commit in each style. Does nothing without git. */
export function rehearseHook(hookArguments) {
  const cwd = mkdtempSync(join(tmpdir(), 'efmt-bot-build-'));
  // The build may itself be running in a hook of some other repository.
  const own = Object.entries(process.env).filter(([name]) => !/^(GIT_|PRE_COMMIT)/.test(name));
  const env = { ...Object.fromEntries(own), GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
  const run = (program, ...args) => execFileSync(program, args, { cwd, env, stdio: 'pipe' });
  const stage = (text) => {
    writeFileSync(join(cwd, 'shop.erl'), text);
    run('git', 'add', 'shop.erl');
  };
  try {
    run('git', 'init', '--template=');
    stage(HEAD + legacy(''));
    run(
      'git',
      '-c',
      'user.name=build',
      '-c',
      'user.email=',
      '-c',
      'maintenance.auto=false',
      'commit',
      '-m',
      'base',
    );
    for (const [style, config] of Object.entries(REBAR_CONFIGS)) {
      writeFileSync(join(cwd, 'rebar.config'), config);
      stage(HEAD + legacy('    []->{error,{empty,"no items"}};\n') + ADDED);
      run(process.execPath, ...hookArguments(style));
    }
  } catch (error) {
    if (error.code !== 'ENOENT') console.warn(`The hook will start a little slower: ${error.message}`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
