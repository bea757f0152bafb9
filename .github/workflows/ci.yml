name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 75
    strategy:
      fail-fast: false
      matrix:
        java: ["17", "25"]
    steps:
      - uses: actions/checkout@v5
        with:
          # The checks build the last released commit.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - run: .ci/run

  launchers:
    runs-on: ${{ matrix.system }}
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - {system: windows-latest, satlab: '.\satlab.cmd'}
          - {system: macos-latest, satlab: ./satlab}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - name: Build, and mark the model answer
        run: ${{ matrix.satlab }} grade --fail-under 100
      - name: Mark a class
        run: ${{ matrix.satlab }} grade-class examples/class --stage 1 --out marks
      - name: Release with stage 1 solved
        run: ${{ matrix.satlab }} skeleton --solved 1 --out ../students
      - name: Mark it as a student
        working-directory: ../students
        run: ${{ matrix.satlab }} grade --stage 1 --fail-under 100
