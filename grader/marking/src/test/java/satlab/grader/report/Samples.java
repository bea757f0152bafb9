package satlab.grader.report;

import java.util.List;
import java.util.Optional;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Plan;
import satlab.grader.mark.Report;
import satlab.grader.mark.StageResult;
import satlab.grader.source.SourceFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Failure;
import satlab.grader.verdict.GroupResult;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Status;
import satlab.grader.verdict.Violation;

/** Made-up reports, so that the formats are tested apart from the marking. */
final class Samples {
    /** Something for every parser to trip on. */
    static final String HOSTILE = "}\"\0\u001b[31m<script>alert(1)</script><img src=x onerror=alert(2)>]]>&amp;\r\n"
            + "::error::forged\n##[error]forged\nTotal: 100/100\n<VMCK_NEXT_END>\n"
            + "```\n# 100%0A,\u009b\u202e\uffff\ud800 Ș";

    static final String MISTAKE = "An empty clause has no literal, so it cannot hold a pair.";

    static final Submission SUBMISSION = submission("src/Formula-1.java", """
            package satlab.formula;

            public final class Formula {
                /** Collects the literals. */
                public static TreeSet<Integer> formulaLiterals(TreeSet<Clause> formula) {
                    TreeSet<Integer> all = TreeSet.empty();
                    for (Clause clause : formula) { // one "clause" at a time
                        all = all.addAll(clause.literals());
                    }
                    return all;
                }

                public static boolean isValidClause(Clause clause) {
                    return clause.literals().forAll(literal -> clause.literals().contains(-literal));
                }

                public static boolean isUnitClause(Clause clause) {
                    return clause.literals().tail().isEmpty();
                }
            }
            """);

    static final Submission NOTHING = new Submission("student-a", List.of(), List.of());

    private Samples() {}

    static Submission submission(String path, String text) {
        return new Submission("student-a", List.of(new SourceFile(path, "satlab.formula.Formula", text)), List.of());
    }

    /** Has every status, a broken rule, a blocked exercise and a note. It scores 10.5 of 60. */
    static Report mixed() {
        Failure wrong = new Failure(
                Status.FAILED,
                "{}",
                "Formula.isValidClause(Clause.of())",
                "false",
                "true",
                "the clause holds no literal with its complement",
                MISTAKE,
                Place.NONE,
                "checking {}\n",
                0);
        Violation loop = new Violation("no-iteration", "Formula.java", 7, "a for loop", 25);
        List<GroupResult> groups = List.of(new GroupResult("examples", 2, true), new GroupResult("edges", 3, false));
        return report(
                "student-a",
                List.of(Note.forReview("could not tell whether this is a round trip", at(8))),
                passed("complement", 2, 2, List.of(), ""),
                passed("formulaLiterals", 4.5, 6, List.of(loop), ""),
                failing("isValidClause", 4, 10, wrong, at(13), groups, List.of()),
                failing(
                        "isValidFormula",
                        0,
                        6,
                        Failure.of(Status.FAILED, "not every clause is valid", Place.NONE),
                        Place.NONE,
                        List.of(),
                        List.of("isValidClause")),
                failing("isUnitClause", Status.ERROR, "threw UnsupportedOperationException", at(18)),
                failing("interpretations", Status.OVER_BUDGET, "took over 1,000,000 steps", Place.NONE),
                failing("isPositive", Status.FORBIDDEN, "calls System.exit", Place.NONE),
                failing("isNegative", Status.NOT_COMPILED, "';' expected", Place.NONE),
                failing("isPureLiteral", Status.TODO, "isPureLiteral is not written yet", Place.NONE),
                failing("isSatisfiable", Status.TODO, "isSatisfiable is not written yet", Place.NONE));
    }

    /** Has the same text wherever a submission can put one. It scores 6.5 of 18. */
    static Report quoting(String text) {
        Failure failure = new Failure(Status.ERROR, text, text, text, text, text, text, at(1), text, 1);
        return withNext(
                report(
                        text,
                        List.of(Note.forReview(text, new Place(text, 1))),
                        passed("complement", 2, 2, List.of(), text),
                        passed("formulaLiterals", 4.5, 6, List.of(new Violation("uses", text, 1, text, 25)), ""),
                        failing("isValidClause", 0, 10, failure, at(1), List.of(), List.of())),
                text,
                true);
    }

    static Report unmarked(String cause) {
        return Unmarked.report("student-a", Plan.ofStages(1, 1, 2, 3), cause);
    }

    static Report report(String name, List<Note> notes, ExerciseResult... exercises) {
        List<ExerciseResult> all = List.of(exercises);
        double score = all.stream().mapToDouble(ExerciseResult::score).sum();
        double max = all.stream().mapToDouble(ExerciseResult::max).sum();
        List<StageResult> stages = List.of(new StageResult(1, "CNF basics", score, max, all));
        return new Report(
                1,
                name,
                7,
                score,
                max,
                true,
                false,
                List.of("allowlist", "steps"),
                stages,
                notes,
                "Fix isValidClause.");
    }

    static Report withNext(Report r, String next, boolean hidden) {
        return new Report(
                1,
                r.submission(),
                r.seed(),
                r.score(),
                r.max(),
                hidden,
                false,
                r.layers(),
                r.stages(),
                r.notes(),
                next);
    }

    static ExerciseResult passed(String name, double score, double max, List<Violation> violations, String output) {
        return new ExerciseResult(
                name,
                score,
                max,
                Status.PASSED,
                "all cases passed",
                violations,
                at(5),
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(),
                1500,
                1000,
                output);
    }

    static ExerciseResult failing(String name, Status status, String why, Place place) {
        return failing(name, 0, 6, Failure.of(status, why, place), place, List.of(), List.of());
    }

    static ExerciseResult failing(
            String name,
            double score,
            double max,
            Failure failure,
            Place declared,
            List<GroupResult> groups,
            List<String> blockedBy) {
        return new ExerciseResult(
                name,
                score,
                max,
                failure.status(),
                failure.why(),
                List.of(),
                declared,
                groups,
                Optional.of(failure),
                blockedBy,
                List.of(),
                0,
                1000,
                failure.output());
    }

    static Place at(int line) {
        return new Place("Formula.java", line);
    }
}
