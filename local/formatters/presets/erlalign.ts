import { posix } from 'node:path';
import { memoized } from '../../../engine/basics/memoized.ts';
import { foldersAbove } from '../../../engine/settings/paths.ts';
import { itemsOf } from '../../../engine/settings/properties.ts';
import { TermFile } from '../../../engine/settings/term-file.ts';
import type { Term } from '../../../engine/settings/terms.ts';
import { placeOf } from '../recipe.ts';
import type { Call, Preset } from './preset.ts';

const SETTINGS = '.formatter.config';

// Numbers and words. The one option that takes more, `output`, says where to write.
const PLAIN_OPTION = /^\{(?!output\b)[a-z]\w*, (\d+|[a-z]\w*)\}$/;

export const erlalign: Preset = {
  program: 'erlalign',
  plugin: 'erlalign',
  passes: 2,
  prepare({ read }) {
    const optionsIn = memoized((folder) => {
      const file = new TermFile(read, posix.join(folder, SETTINGS));
      return file.text && plainOptions(file);
    });
    return (path): Call => {
      const options = foldersAbove(path).map(optionsIn).find(Boolean);
      return {
        args: [placeOf(path)],
        files: options ? { [SETTINGS]: `${options}.\n` } : {},
        erlang: `{ok, Code} = file:read_file(File),
          Usual = try erlalign:load_global_config() catch error:undef -> [] end,
          ok = file:write_file(File, erlalign:format(Code, ${options ?? '[]'} ++ Usual))`,
      };
    };
  },
};

function plainOptions(file: TermFile): string {
  file.requireParsed(/\w+/, "erlalign's options");
  const options = file.terms
    .flatMap((term) => (term.kind === 'list' ? term.items : [term]))
    .map((option) => `{${itemsOf(option).map(asWord).join(', ')}}`);
  return `[${options.filter((option) => PLAIN_OPTION.test(option)).join(', ')}]`;
}

function asWord(term: Term): string {
  if (term.kind === 'integer') return String(term.number);
  return term.kind === 'atom' ? term.value : '...';
}
