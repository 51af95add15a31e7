# Copy this to .github/workflows/efmt-bot.yml, and fill in `repository` and `ref` below.
name: efmt-bot

on:
  pull_request:
    types: [opened, reopened, synchronize, ready_for_review]
  issue_comment:
    types: [created]

permissions:
  checks: write
  contents: write # to commit fixes and resolve threads; `read` is enough for suggestions
  pull-requests: write

jobs:
  review:
    if: >-
      github.event_name != 'issue_comment' ||
      (github.event.issue.pull_request && startsWith(github.event.comment.body, '/efmt'))
    runs-on: ubuntu-latest
    timeout-minutes: 15
    # One run at a time for a pull request, so that two never post the same suggestion.
    concurrency:
      group: efmt-bot-${{ github.event.pull_request.number || github.event.issue.number }}
      queue: max # or a comment would cancel the waiting run of a push, and a push that of a comment
    steps:
      # This checks out efmt-bot, never the pull request.
      - uses: actions/checkout@v5
        with:
          repository: OWNER/efmt-bot # where you keep efmt-bot
          ref: main # better, a commit that you have looked at
          path: efmt-bot
          persist-credentials: false
      - uses: ./efmt-bot
