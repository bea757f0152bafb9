package satlab.bench;

/** What a solver's run says about a formula. */
enum Claim {
    SAT,
    UNSAT,
    TIMEOUT,
    FAILED;

    /** Reads the SAT competition's exit codes, which every contender uses. */
    static Claim of(TimedRun run) {
        if (run.capped()) {
            return TIMEOUT;
        }
        return switch (run.exitCode()) {
            case 10 -> SAT;
            case 20 -> UNSAT;
            default -> FAILED;
        };
    }

    boolean isAnswer() {
        return this == SAT || this == UNSAT;
    }
}
