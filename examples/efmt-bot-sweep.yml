# Copy this to .github/workflows/efmt-bot-sweep.yml, and fill in `repository` and `ref` below.
# It needs `sweep.enabled: true` in .efmt.yml, and the repository setting that lets Actions create pull requests.
name: efmt-bot sweep

on:
  schedule:
    - cron: "17 */6 * * *"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: efmt-bot-sweep

jobs:
  sweep:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          repository: OWNER/efmt-bot # where you keep efmt-bot
          ref: main # better, a commit that you have looked at
          path: efmt-bot
          persist-credentials: false
      - uses: ./efmt-bot
        with:
          command: sweep-pr
