name: efmt-bot
description: Suggests Erlang formatting for the lines a pull request changes
branding:
  icon: align-left
  color: red

inputs:
  token:
    description: The token for GitHub's API
    default: ${{ github.token }}
  dry-run:
    description: Print the review and post nothing
    default: 'false'

# The repository holds no build, so the action makes one in its own folder. The pull request is read through
# the API and never checked out, and only the last step is given the token.
runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      with:
        node-version: 24
        package-manager-cache: false
    - name: Build efmt-bot
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        npm ci --ignore-scripts --include=dev --no-audit --no-fund
        node scripts/build.mjs
    - name: Review the pull request
      shell: bash
      env:
        GITHUB_TOKEN: ${{ inputs.token }}
        DRY_RUN: ${{ inputs.dry-run }}
      run: |
        if [ "$DRY_RUN" = true ]; then set -- --dry-run; fi
        node "$GITHUB_ACTION_PATH/dist/efmt-bot.js" review "$@"
