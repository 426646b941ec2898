name: refguard
description: Report force-pushes, moved release tags and branch names that break fetches on macOS or Windows.
branding:
  icon: shield
  color: green
inputs:
  token:
    description: 'Reads the remote ("contents: read") and creates the check run ("checks: write").'
    default: ${{ github.token }}
  path:
    description: The checkout, if there is one, relative to the workspace.
    default: .
  policy:
    description: The policy's path in the repository. It is read from the default branch, never from the checkout.
    default: .github/refguard.yml
  fail-on:
    description: 'The lowest severity that fails the step: error, warning, notice or never.'
    default: error
  check-name:
    description: The name of the check run. Set it to an empty string to create none.
    default: refguard
  sarif-file:
    description: Where to write a SARIF report, relative to the workspace.
  state-file:
    description: A file in which each run leaves the refs for the next, which then judges all that has changed. Keep it in a cache.
  accept:
    description: With state-file, the refs whose changes were meant, separated by spaces or commas. They are reported no longer.
  own-checks:
    description: Run the JavaScript that the default branch's policy names under "check". A pull request's is never run.
    default: 'false'
  repair:
    description: Repair the checkout that an earlier job left on a self-hosted runner. Put the step before the checkout.
    default: 'false'
  release:
    description: '"check" checks a release tag. "publish" then also pushes it and its aliases, which needs "contents: write".'
  release-tag:
    description: The tag to release. By default, the tag that started the workflow.
  release-aliases:
    description: 'The tags that "publish" moves to the release, separated by spaces or commas. "auto" is v1 and v1.2 for v1.2.3.'
outputs:
  ok:
    description: '"true" if no finding is as severe as fail-on.'
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  report:
    description: The path of the JSON report.
  check-run-url:
    description: The address of the check run, if one was created.
runs:
  using: node24
  main: dist/action.js
