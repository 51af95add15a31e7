# Carries out `/efmt fix` and `/efmt resume`, in a comment or in a reply to a suggestion.
# Copy this to .github/workflows/efmt-bot-commands.yml, and fill in `uses` below.
name: efmt-bot commands

on:
  issue_comment:
    types: [created]
  pull_request_review_comment:
    types: [created]

permissions:
  checks: write # the fix commit starts no workflow, so this run checks it
  contents: write
  pull-requests: write

jobs:
  # Not named efmt-bot: most comments skip it, and that must not count as the check.
  command:
    if: >-
      (github.event.issue.pull_request || github.event.pull_request) &&
      contains(github.event.comment.body, '/efmt')
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # It takes its turn with the sweeps, or with the pull request's reviews.
    concurrency:
      group: >-
        efmt-bot-${{ contains(github.event.comment.body, '/efmt resume') && 'sweep' ||
        github.event.issue.number || github.event.pull_request.number }}
      queue: max
    steps:
      - uses: OWNER/efmt-bot@action # your release ref; better, its commit hash
