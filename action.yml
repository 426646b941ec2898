name: refguard
description: Verify a repository's refs, and report what is wrong as check annotations.
branding:
  icon: shield
  color: green
inputs:
  token:
    description: 'Creates the check run, for which it needs "checks: write".'
    default: ${{ github.token }}
  path:
    description: The checkout, relative to the workspace.
    default: .
  fail-on:
    description: 'The least severity that fails the step: error, warning, notice or never.'
    default: error
  check-name:
    description: The name of the check run. Empty for none.
    default: refguard
  sarif-file:
    description: Where to write a SARIF report, relative to the workspace.
outputs:
  ok:
    description: '"true" if no finding reaches fail-on.'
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
