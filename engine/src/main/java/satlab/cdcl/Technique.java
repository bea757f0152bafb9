package satlab.cdcl;

/** The ways in which the engine can make progress besides learning. Tests use the counts to show that each is used. */
enum Technique {
    SHRINKING,
    REDUCTION,
    SUBSUMPTION,
    STRENGTHENING,
    ELIMINATION,
    AND_GATE,
    CHOICE_GATE,
    FACTORING,
    SUBSTITUTION,
    FAILED_LITERAL,
    VIVIFICATION,
    WALK_MODEL,
    LOOKAHEAD_MODEL,
    LOOKAHEAD_REFUTATION
}
