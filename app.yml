# The manifest that `efmt-bot serve --register URL` hands to GitHub, with the service's addresses added.
# Editing it does not change an App that is already registered.
name: efmt-bot
description: Suggests and commits Erlang formatting for the lines that a pull request changes
public: false

default_permissions:
  checks: write # the check run and its button
  contents: write # reading files, fix and sweep commits, and resolving its own threads
  issues: read # hearing `/efmt` commands: comments on pull requests arrive as issue comments
  merge_queues: read # hearing that a merge queue waits for the check
  metadata: read # who has write access, and a branch's rules
  pull_requests: write # reviews, replies, reactions and sweeps

default_events:
  - check_run
  - check_suite
  - issue_comment
  - merge_group
  - pull_request
  - pull_request_review_comment # a command in a thread
  - push # a sweep may have come to conflict with the default branch
