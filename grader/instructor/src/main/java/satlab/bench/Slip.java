package satlab.bench;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.formats.BadInput;

/** A way in which students' work goes wrong, which fits any solution. Some are cheap to mark, and some never end. */
enum Slip {
    UNFINISHED("satisfy", "throw new satlab.formula.Todo(\"satisfy\")"),
    IGNORES_THE_SIGN("isPureLiteral", "return !%2$s.exists(some -> some.contains(-Math.abs(%1$s)))"),
    LEARNS_NOTHING("learn", "return %1$s"),
    DOES_NOT_COMPILE("clauseVariables", "return %1$s.literals().map(Math::abs"),
    ELIMINATES_NOTHING("eliminate", "return %2$s.filterKeys(some -> !some.isEmpty())"),
    THROWS_ON_THE_EMPTY_CLAUSE("isUnitClause", "return %1$s.literals().head().equals(%1$s.literals().last())"),
    NEVER_BACKTRACKS("backtrackToUnitClause", "return %2$s"),
    KEEPS_THE_COMPLEMENT("eliminate", "return %2$s.filterKeys(some -> !some.contains(%1$s))");

    private final String method;
    private final String statement;

    /** The statement takes the names of the method's first and last parameter. */
    Slip(String method, String statement) {
        this.method = method;
        this.statement = statement;
    }

    /** Returns the solution with this mistake in it. */
    Solution in(Solution solution) {
        Pattern header = Pattern.compile("public static [^;{(]* " + method + "\\(([^;{]*)\\)\\s*\\{");
        Solution wrong = solution.edit(text -> {
            Matcher found = header.matcher(text);
            if (!found.find()) {
                return text;
            }
            String[] words = found.group(1).strip().split(",\\s+(?![^<]*>)", -1);
            String first = words[0].replaceFirst("(?s).*\\W", "");
            String last = words[words.length - 1].replaceFirst("(?s).*\\W", "");
            // Under a condition, since the compiler refuses code that cannot be reached.
            return text.substring(0, found.end()) + " if (true) " + statement.formatted(first, last) + ";"
                    + text.substring(found.end());
        });
        if (wrong.equals(solution)) {
            throw new BadInput(solution.name() + " has no method " + method + " to put a mistake in");
        }
        return wrong;
    }
}
