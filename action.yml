name: efmt-bot
description: Suggests Erlang formatting for the lines a pull request changes, and sweeps old code
branding:
  icon: align-left
  color: red

inputs:
  command:
    description: "`review` a pull request, or `sweep-pr` to open the next sweep"
    default: review
  token:
    description: The token for GitHub's API
    default: ${{ github.token }}
  dry-run:
    description: Print what would be posted, and post nothing
    default: "false"
  diagnostics:
    description: For `review`, files with the output of erlc, Dialyzer or Elvis, one on each line
    default: ""
  allow-formatters:
    description: The other formatters that .efmt.yml may name, such as `erlfmt, erlalign`. Install them in an earlier step
    default: ""

outputs:
  files:
    description: How many files need formatting, or were formatted by the fix commit
  paths:
    description: Their paths, as a JSON array
  suggestions:
    description: How many suggestions this run posted
  commit:
    description: The hash of the fix commit, if this run made one
  conclusion:
    description: The check's conclusion, `success`, `neutral` or `failure`. Empty if nothing was checked

runs:
  using: node24
  main: scripts/action/main.mjs
