# The hook reads the index itself, so it takes no file names.
- id: efmt-bot
  name: efmt-bot
  description: Formats the staged lines of Erlang files.
  entry: efmt-bot hook pre-commit
  language: node
  files: &erlang '(\.(erl|hrl|escript|app\.src)|(^|/)rebar\.config)$'
  pass_filenames: false

- id: efmt-bot-check
  name: efmt-bot (check)
  description: Refuses a commit whose staged Erlang lines are not formatted, and shows the diff.
  entry: efmt-bot hook pre-commit --check
  language: node
  files: *erlang
  pass_filenames: false
