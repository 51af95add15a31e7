// rebar3_format's options can name a module to call and a folder to write in, and it evaluates them.
// So it gets only those whose every value is a number or a word from a closed list.

const BLANKS = '[ \\t\\n]*';
const spaced = (...parts: string[]) => parts.join(BLANKS);
const listOf = (item: string) => `(?:${item}(?:${spaced('', ',', item)})*${BLANKS})?`;

const KEY = '(?!(?:output_dir|action|formatter)\\b)[a-z]\\w*';
const WORD = 'true|false|all|none|utf8|latin1';
const VALUE = `(?:\\d+|${WORD}|${spaced('\\{', 'when_over', ',', '\\d+', '\\}')})`;

const MAP = spaced('#', '\\{', `${listOf(spaced(KEY, '=>', VALUE))}\\}`);
// As its first releases took them.
const LIST = spaced('\\[', `${listOf(spaced('\\{', KEY, ',', VALUE, '\\}'))}\\]`);

/** The source of a regular expression. */
export const STYLE_OPTIONS = `(?:${MAP}|${LIST})`;
