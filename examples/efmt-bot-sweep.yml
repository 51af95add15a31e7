# Copy this to .github/workflows/efmt-bot-sweep.yml, and fill in `uses` below.
# It needs `sweep.enabled: true` in .efmt.yml, and the repository setting that lets Actions create pull requests.
name: efmt-bot sweep

on:
  schedule:
    - cron: "17 */6 * * *"
  workflow_dispatch:

permissions:
  checks: write # the sweep's own check, and the report of a sweep that failed
  contents: write
  pull-requests: write

jobs:
  sweep:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    concurrency:
      group: efmt-bot-sweep
      queue: max
    steps:
      - uses: OWNER/efmt-bot@action # your release ref; better, its commit hash
        with:
          command: sweep-pr
