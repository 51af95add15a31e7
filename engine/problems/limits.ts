// Far above real code, and low enough that hostile input is refused quickly in a 512 MB heap.
// docs/limits.md states the same numbers.

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Indentation can grow with the square of the input, so the result has a limit of its own. */
export const MAX_RESULT_BYTES = 4 * MAX_FILE_BYTES;

export const MAX_FORMS = 1_000_000;
export const MAX_FILE_TOKENS = 5_000_000;
export const MAX_FORM_TOKENS = 2_000_000;

/** After this many forms that do not parse, the rest of the file is left alone. */
export const MAX_BROKEN_FORMS = 1000;

/** Brackets, blocks and other constructs inside one another. */
export const MAX_NESTING = 500;

/** Macro calls that expand to, or have as arguments, other macro calls. */
export const MAX_MACRO_DEPTH = 100;

/** Tokens produced by expanding macros. */
export const MAX_FORM_EXPANSION = 200_000;
export const MAX_FILE_EXPANSION = 1_000_000;

/** Headers read for one file. */
export const MAX_HEADERS = 500;
