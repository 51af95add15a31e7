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
    - name: Run efmt-bot
      shell: bash
      env:
        GITHUB_TOKEN: ${{ inputs.token }}
        COMMAND: ${{ inputs.command }}
        DRY_RUN: ${{ inputs.dry-run }}
        DIAGNOSTICS: ${{ inputs.diagnostics }}
        EFMT_ALLOW_FORMATTERS: ${{ inputs.allow-formatters || env.EFMT_ALLOW_FORMATTERS }}
      run: |
        if [ "$DRY_RUN" = true ]; then set -- --dry-run; fi
        while read -r file; do
          if [ -n "$file" ]; then set -- "$@" --diagnostics "$file"; fi
        done <<< "$DIAGNOSTICS"
        node "$GITHUB_ACTION_PATH/dist/efmt-bot.js" "$COMMAND" "$@"
