#!/usr/bin/env python3
"""Classroom 50 runs this in a student's checkout. It marks the public cases, and writes result.json whatever happens."""
import json
import math
import os
import re
import subprocess
import sys
from datetime import datetime, timezone
from pathlib import Path

HERE = Path(__file__).resolve().parent
FLAGS = "@FLAGS@".split()
# The job has 15 minutes, and marks twice: for the scores, and for the text.
SECONDS = float(os.environ.get("SATLAB_SECONDS", "360"))
LONGEST_BODY = 100_000


def grade(report_format):
    """Returns what the grader writes to its two streams. Neither is echoed, since the log obeys commands in it."""
    rubric = ["--rubric", str(HERE / "rubric.yaml")] if (HERE / "rubric.yaml").exists() else []
    command = ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xlog:disable", "-jar", str(HERE / "satlab.jar"),
               "grade", ".", "--public", "--format", report_format, *FLAGS, *rubric]
    try:
        run = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, timeout=SECONDS,
                             env={**os.environ, "LC_ALL": "C.UTF-8"}, encoding="utf-8", errors="replace")
        return run.stdout, run.stderr
    except (OSError, subprocess.TimeoutExpired) as cause:
        return "", f"The grader did not finish: {type(cause).__name__}. If it happens again, tell the course staff."


def mark():
    """Returns the report as data and as text."""
    data, errors = grade("json")
    try:
        return json.loads(data), "".join(grade("text"))
    except ValueError:
        return json.loads((HERE / "unfinished.json").read_text(encoding="utf-8")), errors


def tests_of(report):
    """The platform takes whole numbers. Scores are rounded down, and count hundredths if a maximum is a fraction."""
    exercises = [exercise for stage in report["stages"] for exercise in stage["exercises"]]
    scale = 1 if all(float(exercise["max"]).is_integer() for exercise in exercises) else 100
    return [{"test-name": exercise["name"],
             "passed": exercise["status"] == "passed" and not exercise["violations"],
             "score": math.floor(round(exercise["score"] * scale, 6)),
             "max-score": round(exercise["max"] * scale)} for exercise in exercises]


def write(name, text):
    """Replaces whatever the student has left under that name, which may be a link."""
    Path(name).unlink(missing_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def main():
    report, text = mark()
    tests = tests_of(report)
    setting = os.environ.get
    write("result.json", json.dumps({
        "schema": "classroom50/result/v1",
        "classroom": setting("CLASSROOM", ""),
        "assignment": setting("ASSIGNMENT", ""),
        "assignment_type": setting("ASSIGNMENT_TYPE") or "individual",
        "owner": setting("OWNER") or setting("USERNAME", ""),
        "submission": setting("SUBMISSION_TAG", ""),
        "commit": setting("COMMIT_URL", ""),
        "release": setting("RELEASE_URL", ""),
        "review": setting("REVIEW_URL") or setting("COMMIT_URL", ""),
        "datetime": datetime.now(timezone.utc).strftime("%Y-%m-%dT%H:%M:%SZ"),
        "score": sum(test["score"] for test in tests),
        "max-score": sum(test["max-score"] for test in tests),
        "tests": tests,
    }, indent=2) + "\n")
    # The fence is longer than any run of backticks in the report, so the report stays text.
    fence = "`" * max([3] + [len(run) + 1 for run in re.findall("`+", text)])
    write("release-body.md", f"{fence}text\n{text[:LONGEST_BODY].rstrip()}\n{fence}\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
