package satlab.suites.contract;

import org.apiguardian.api.API;

/** Describes the mistakes that show in more than one exercise: what the code does, and then what it should. */
@API(status = API.Status.INTERNAL)
public final class Misconceptions {
    public static final String EMPTY_FORMULA =
            "The code answers false for a formula with no clauses. Such a formula asks for nothing, so"
                    + " it is always true.";
    public static final String EMPTY_CLAUSE =
            "The code lets the empty clause pass. It has no literal that could be true, so nothing" + " satisfies it.";
    public static final String SMALLEST_VARIABLE =
            "The code takes the literal with the smallest variable. Smallest means first in natural"
                    + " order, signs included: -3 comes before 1.";
    public static final String ORIGINALS =
            "The code reads the originals. Only the current clauses count here: the keys of the map,"
                    + " not its values.";
    public static final String UNIT_HOLDS_CURRENT =
            "The code puts the current clause into the Unit. A Unit holds the original clause.";
    public static final String NEWEST_FIRST =
            "The code returns the steps in the wrong order. A history is newest first: its Nop step is"
                    + " at the end of the list.";
    public static final String FORGETS_OLDER =
            "The code drops the steps that it was given. New steps go on top of the history.";
    public static final String FORMULA_BEFORE =
            "The code stores the formula as it was. A step holds the formula that its action leaves,"
                    + " not the one before it.";
    public static final String ASSUMES_COMPLEMENT =
            "The code eliminates the complement of the action's literal. The literal itself is what is" + " assumed.";
    public static final String OLDER_FORMULA =
            "The code eliminates the literal from an older formula. Each step builds on the one just" + " before it.";
    public static final String ORIGINAL_CHANGES =
            "The code changes the originals. An original never changes: only the current clause" + " shrinks.";
    public static final String ONE_STEP =
            "The code stops after one step. Look again after every step, in the formula that it left.";
    public static final String STOPS_AT_CONFLICT =
            "The code stops when there is an empty clause. An empty clause does not end the processing.";
    public static final String LISTS_ONCE =
            "The code lists all its actions at the start. A step can make a new one or remove one, so"
                    + " find each in the newest formula.";

    private Misconceptions() {}
}
