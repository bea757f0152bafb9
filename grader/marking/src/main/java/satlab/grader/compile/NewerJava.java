package satlab.grader.compile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names what needs a Java newer than the course's, in the same words on every JDK. Their compilers' words differ. */
final class NewerJava {
    private static final int MOST_OF_A_KIND = 200;
    private static final String TYPE = "\\s++(?:final\\s++)?[\\w.]++(?:<[^;(){}]{0,200}>)?";
    private static final String INSTANCEOF = "write a chain of if (x instanceof Type name)";

    /**
     * What Java 17 lacks.
     *
     * @param form its text, which for those that are {@code certain} is never valid in Java 17
     * @param errors the compilers' keys for it, which the others need as evidence
     */
    private record Feature(String name, String advice, Pattern form, List<String> errors) {
        Feature(String name, String advice, String form, String... errors) {
            this(name, advice, Pattern.compile(form), List.of(errors));
        }

        Problem at(Draft draft, int offset) {
            return Problem.at(draft, offset, "the course is Java 17, which has no " + name + "; " + advice);
        }
    }

    private static final List<Feature> FEATURES = List.of(
            new Feature(
                    "record patterns",
                    "write if (x instanceof Type name), and read the parts as name.part()",
                    "\\b(?:case|instanceof)" + TYPE + "\\s*+\\("),
            new Feature(
                    "types as the cases of a switch",
                    INSTANCEOF,
                    "\\bcase" + TYPE + "(?:\\[])*+\\s*+\\b\\w++\\s*+(?:->|:|,|&&|when\\b)"),
            new Feature("case null", "test for null before the switch", "\\bcase\\s++null\\b"),
            new Feature(
                    "instanceof for primitive types",
                    "use the boxed type, such as Integer",
                    "\\binstanceof\\s++(?:int|long|short|byte|char|boolean|float|double)\\b(?!\\s*+\\[)"),
            new Feature(
                    "_ for a variable",
                    "give it a name, such as unused",
                    "(?<!\\p{javaJavaIdentifierPart})_(?!\\p{javaJavaIdentifierPart})"),
            new Feature("string templates", "join the parts with +", "\\b(?:STR|FMT|RAW)\\.\""),
            new Feature("import module", "import each class by its name", "\\bimport\\s++module\\s++\\w"),
            new Feature(
                    "qualified enum constants as cases",
                    "write case RED, not case Color.RED",
                    "\\bcase\\s++[\\w.]+\\.\\w++\\s*+(?:->|:|,)",
                    "enum.label",
                    "feature.",
                    "pattern.or.enum",
                    "constant.label",
                    "const.expr"),
            new Feature(
                    "instanceof pattern that always matches",
                    "use the value as it is",
                    "\\binstanceof\\b",
                    "instanceof.pattern.no.subtype",
                    "feature."),
            new Feature(
                    "statements before this(...) or super(...)",
                    "make that call first",
                    "\\b(?:this|super)\\s*+\\(",
                    "call.must.be.first",
                    "feature."),
            new Feature("class IO", "write System.out.println", "\\bIO\\.print", "cant.resolve"),
            new Feature(
                    "such method of Math",
                    "use Math.min, Math.max or Math.floorDiv",
                    "\\bMath\\.(?:clamp|ceilDiv)\\b",
                    "cant.resolve"));

    private NewerJava() {}

    /** Lists the uses that can be told from the text alone, in order. */
    static List<Problem> in(Draft draft) {
        List<Problem> found = new ArrayList<>();
        for (Feature feature : FEATURES) {
            if (feature.errors().isEmpty()) {
                feature.form()
                        .matcher(draft.code())
                        .results()
                        .limit(MOST_OF_A_KIND)
                        .forEach(use -> found.add(feature.at(draft, use.start())));
            }
        }
        found.sort(Comparator.comparingInt(Problem::offset));
        return found;
    }

    /** Rewords an error, if the compiler's key and the text of its line both point to a newer feature. */
    static Optional<Problem> behind(Draft draft, Problem problem) {
        String line = draft.lineOfCode(problem.offset());
        return FEATURES.stream()
                .filter(feature -> feature.errors().stream().anyMatch(problem.code()::contains))
                .filter(feature -> feature.form().matcher(line).find())
                .findFirst()
                .map(feature -> feature.at(draft, problem.offset()));
    }
}
