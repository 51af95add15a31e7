// Untidy Erlang, and ways to look at what a sweep did to it.

/** Five lines, of which formatting rewrites all. */
export function legacyFunction(name) {
  return `${name}(X,Y) ->\n  case X of\n    {ok,V} -> ${name}_ok(V,Y);\n    _ -> {error,${name}}\n  end.\n`;
}

export function legacyModule(name, functions = 2) {
  const forms = Array.from({ length: functions }, (_, index) => legacyFunction(`${name}${index}`));
  return [`-module(${name}).\n`, ...forms].join('\n');
}

export function wholeFileFormat(repo, source) {
  return repo.call(['fmt', '-'], { input: source }).stdout;
}

/** `git diff --numstat` over Erlang files: the paths, and the larger of lines added and removed. */
export function diffStat(repo, ...revisions) {
  const rows = repo
    .git('diff', '--numstat', '-z', ...revisions, '--', '*.erl')
    .split('\0')
    .slice(0, -1)
    .map((row) => row.split('\t'));
  const sum = (column) => rows.reduce((count, row) => count + Number(row[column]), 0);
  return { paths: rows.map((row) => row[2]), lines: Math.max(sum(0), sum(1)) };
}

export function commitAt(repo, files, { daysAgo = 0, author = 'Test' }) {
  for (const [path, content] of Object.entries(files)) repo.write(path, content);
  repo.git('add', '-A');
  const date = new Date(Date.now() - daysAgo * 86_400_000).toISOString();
  const env = { GIT_AUTHOR_NAME: author, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  repo.run('git', ['commit', '-q', '--no-verify', '-m', 'change'], { env });
}

/** The same untidy module under each name. */
export function modules(...names) {
  return Object.fromEntries(names.map((name) => [`${name}.erl`, legacyModule('m')]));
}
