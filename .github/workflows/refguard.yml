name: refguard
on:
  push:
  pull_request:
  delete:
  schedule:
    - cron: '17 4 * * *'
permissions:
  contents: read
  checks: write
jobs:
  refs:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./
