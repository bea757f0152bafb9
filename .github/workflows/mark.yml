# The marks that count. Run it by hand in the instructor's private repository; docs/ci.md has the steps.
# A student's repository is only data here: none of its workflows, scripts or build files runs.
name: Mark student repositories

on:
  workflow_dispatch:
    inputs:
      repositories:
        description: OWNER/NAME or OWNER/NAME@COMMIT, separated by spaces
        required: true
      stages:
        description: Stages to mark
        default: 1,2,3
      seed:
        description: Seed of the hidden cases
        default: "1"

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # Only this job sees the token, and it unpacks nothing.
  fetch:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - name: Download each repository as an archive
        env:
          GH_TOKEN: ${{ secrets.STUDENT_REPOSITORIES_TOKEN }}
          REPOSITORIES: ${{ inputs.repositories }}
        run: |
          mkdir submissions
          read -ra entries <<< "${REPOSITORIES//[,$'\r\n']/ }"
          for entry in "${entries[@]}"; do
            if [[ ! $entry =~ ^([A-Za-z0-9_-]+)/([A-Za-z0-9._-]+)(@([A-Za-z0-9._/-]+))?$ ]]; then
              echo "::error::Expected OWNER/NAME or OWNER/NAME@COMMIT, not ${entry@Q}"
              exit 2
            fi
            owner=${BASH_REMATCH[1]} name=${BASH_REMATCH[2]} commit=${BASH_REMATCH[4]}
            archive=submissions/$owner--$name.tar.gz
            if ! gh api "repos/$owner/$name/tarball${commit:+/$commit}" > "$archive"; then
              # The empty file still gets its row, as not marked.
              : > "$archive"
              echo "::warning::Could not download $entry"
            fi
          done
      - uses: actions/upload-artifact@v7
        with:
          name: submissions
          path: submissions

  mark:
    needs: fetch
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - uses: actions/download-artifact@v7
        with:
          name: submissions
          path: ${{ runner.temp }}/submissions
      - name: Mark with the hidden cases
        env:
          STAGES: ${{ inputs.stages }}
          SEED: ${{ inputs.seed }}
        run: ./satlab grade-class "$RUNNER_TEMP/submissions" --out "$RUNNER_TEMP/marks" --stage="$STAGES" --seed="$SEED"
      - uses: actions/upload-artifact@v7
        with:
          name: marks
          path: ${{ runner.temp }}/marks
