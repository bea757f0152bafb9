# Marks every push on the public cases. The scores are on the run's summary page, and faults are shown on their lines.
# The job is green at full marks; add --stage 1 to the last line to be judged on that stage alone.
name: Grade

on:
  push:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: grade-${{ github.ref }}
  cancel-in-progress: true

jobs:
  grade:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
      - name: Mark on the public cases
        run: bash ./satlab grade --public --format github --fail-under 100
