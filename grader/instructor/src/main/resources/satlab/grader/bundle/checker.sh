#!/usr/bin/env bash
# vmchecker-next runs this with the student's files in ../src, and drops the grade and the log of a job that fails.
cd "$(dirname "$0")" || exit

# The first "Total" in the log is the grade, so what the grader says on stderr follows the result.
errors=$(mktemp)
if result=$(bash ./grade.sh ../src 2> "$errors"); then
    printf '%s\n' "$result"
else
    cat unfinished
    head -n 20 "$errors"
fi
rm -f "$errors"
exit 0
