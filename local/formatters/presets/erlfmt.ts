import { erlfmtOptions } from '../../../engine/settings/erlfmt-entry.ts';
import { RebarConfigs } from '../../../engine/settings/rebar-configs.ts';
import { placeOf } from '../recipe.ts';
import type { Preset } from './preset.ts';

export const erlfmt: Preset = {
  program: 'erlfmt',
  plugin: 'erlfmt',
  prepare(project) {
    const configs = new RebarConfigs(project.read);
    return (path) => {
      const found = configs.formatterFor(path, 'erlfmt');
      if (found?.matches('exclude_files', path)) return undefined;
      const { requirePragma, ...own } = erlfmtOptions(found);
      const printWidth = project.printWidth ?? own.printWidth;
      const flags = [
        ...(printWidth ? ['--print-width', `${printWidth}`] : []),
        ...(requirePragma ? ['--require-pragma'] : []),
      ];
      const options = [
        ...(printWidth ? [`{print_width, ${printWidth}}`] : []),
        ...(requirePragma ? ['{pragma, require}'] : []),
      ];
      return {
        args: [...flags, '-w', placeOf(path)],
        files: {},
        erlang: `case erlfmt:format_file(File, [${options.join(', ')}]) of
          {ok, Text, _} -> ok = file:write_file(File, unicode:characters_to_binary(Text));
          {error, Why} -> error(Why);
          _Skipped -> ok
        end`,
      };
    };
  },
};
