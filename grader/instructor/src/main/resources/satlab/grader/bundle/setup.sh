#!/usr/bin/env bash
# Gradescope runs this once, to build the image. The grader needs a JDK, 17 or later, and nothing else.
set -eu

version=$(javac -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
if [ "${version:-0}" -lt 17 ]; then
    export DEBIAN_FRONTEND=noninteractive
    apt-get update
    apt-get install -y --no-install-recommends openjdk-17-jdk-headless
fi

# A jar that cannot start should fail the build, not the first student's submission.
java -jar "$(dirname "$0")/satlab.jar" --version
