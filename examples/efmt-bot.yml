# Reviews pull requests, and gives the check `efmt-bot` that a branch rule can require.
# Copy this to .github/workflows/efmt-bot.yml, and fill in `uses` below.
name: efmt-bot

on:
  pull_request:
    # `edited` is also a change of base, and a label can turn the bot off.
    types: [opened, reopened, synchronize, ready_for_review, edited, labeled, unlabeled]
  merge_group:

permissions:
  checks: write
  contents: write # to commit fixes and resolve threads; `read` is enough for suggestions
  pull-requests: write

jobs:
  # The job has the check's name, because a fork's token cannot write a check. So give it no `if` and
  # no comment events: GitHub counts a skipped job as passed, and that would hide an earlier failure.
  efmt-bot:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    # One run at a time for a pull request, so that two never post the same suggestion.
    concurrency:
      group: efmt-bot-${{ github.event.pull_request.number || github.sha }}
      queue: max # or a waiting run would be cancelled by the next
    steps:
      - uses: OWNER/efmt-bot@action # your release ref; better, its commit hash
