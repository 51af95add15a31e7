# The hook reads the index itself, so it takes no file names. `files` also has all that `include` in .efmt.yml
# can add, down to names with no extension; the settings decide which of those are formatted.
- id: efmt-bot
  name: efmt-bot
  description: Formats the staged lines of Erlang files.
  entry: efmt-bot hook pre-commit
  language: node
  files: &erlang '(\.(erl|hrl|escript|es|script|rel|(app|appup|config)(\.src)?)|(^|/)[^/][^/.]*)$'
  pass_filenames: false

- id: efmt-bot-check
  name: efmt-bot (check)
  description: Refuses a commit whose staged Erlang lines are not formatted, and shows the diff.
  entry: efmt-bot hook pre-commit --check
  language: node
  files: *erlang
  pass_filenames: false
