// The installed Erlang runs stand-in plugins, which have the functions that the real ones document.
import { expect, test } from 'vitest';
import { scratchRepo } from '../../support/scratch.ts';
import { EDITED, EDITED_WIDE, OLD } from './stand-ins.ts';

const WIDEN = `widen(Text) -> re:replace(Text, ", *(?!\\\\n)", ",  ", [global, {return, binary}]).
read(File) -> {ok, Text} = file:read_file(File), Text.`;

const REBAR = `{erlfmt, [{print_width, 72}]}.
{format, [{options, #{paper => 72}}]}.
{pre_hooks, [{compile, "touch hooked"}, {format, "touch hooked"}]}.
`;

test.each([
  [
    'erlfmt',
    'erlfmt',
    'format_file(File, [{print_width, 72}]) -> {ok, binary_to_list(widen(read(File))), []}.',
  ],
  ['erlalign', 'erlalign', 'format(Code, [{line_length, 72}]) -> widen(Code).'],
  [
    'rebar3_format',
    'rebar3_formatter',
    `new(default_formatter, #{paper := 72, output_dir := current}, undefined) -> state.
     format_file(File, state) -> ok = file:write_file(File, widen(read(File))), changed.`,
  ],
])('%s, built under _build, formats a commit', (plugin, module, functions) => {
  const repo = scratchRepo({
    '.efmt.yml': `formatter: ${plugin}\n`,
    '.gitignore': '_build\n',
    '.formatter.config': '[{line_length, 72}].\n',
    'rebar.config': REBAR,
    'a.erl': OLD,
  });
  const ebin = `_build/default/plugins/${plugin}/ebin`;
  repo.write(`${ebin}/${plugin}.app`, `{application, ${plugin}, []}.\n`);
  repo.write(`${ebin}/${module}.erl`, `-module(${module}).\n${functions}\n${WIDEN}\n`);
  repo.run('erlc', ['+export_all', `${module}.erl`], { cwd: ebin });
  repo.call(['allow']);
  repo.call(['install']);
  repo.write('a.erl', EDITED);
  repo.git('commit', '-qam', 'edit');
  expect([repo.git('show', 'HEAD:a.erl'), repo.git('status', '--short')]).toEqual([EDITED_WIDE, '']);
});
