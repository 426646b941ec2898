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
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - uses: ./
