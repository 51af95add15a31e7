# Posts suggestions on pull requests from forks, once efmt-bot.yml has run for them with a read-only token.
# Copy this to .github/workflows/efmt-bot-forks.yml on the default branch, and fill in `uses` below.
name: efmt-bot forks

on:
  workflow_run:
    workflows: [efmt-bot]
    types: [completed]

permissions:
  checks: write
  contents: write # only to resolve threads; `read` is enough for suggestions
  pull-requests: write

jobs:
  # This token can write. efmt-bot reads the pull request through the API and runs none of it:
  # never add a step that checks it out, or that uses an artifact of its run.
  suggest:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency:
      group: efmt-bot-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}
      queue: max
    steps:
      - uses: OWNER/efmt-bot@action # your release ref; better, its commit hash
