#!/usr/bin/env bash
# Marks the folder $1 and prints the result. It stops before the platform's ten minutes do.
# The JVM's flags leave most of 768 MB to the worker, and suit half a core.
here=$(dirname "$0")
export LC_ALL=C.UTF-8
exec timeout --kill-after=5 "${SATLAB_SECONDS:-540}" \
    java -Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr \
    -Xlog:disable -Xlog:all=warning:stderr -jar "$here/satlab.jar" \
    grade "$1" @FLAGS@
