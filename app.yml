# The manifest that `efmt-bot serve --register URL` hands to GitHub, with the service's addresses added.
# Editing it does not change an App that is already registered.
name: efmt-bot
description: Suggests and commits Erlang formatting for the lines that a pull request changes
public: false

default_permissions:
  checks: write # the check run and its button
  contents: write # reading files, fix and sweep commits, and resolving its own threads
  issues: read # hearing `/efmt` commands: comments on pull requests arrive as issue comments
  metadata: read # who has write access
  pull_requests: write # reviews, replies and sweeps

default_events:
  - check_run
  - issue_comment
  - pull_request
  - push # a sweep may have come to conflict with the default branch
