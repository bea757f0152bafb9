package satlab.grader.compile;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import satlab.grader.verdict.Place;

/** Says why something does not compile, where the compiler's own message would mislead. */
final class Causes {
    private static final Pattern MISSING_SYMBOL = Pattern.compile("symbol: \\w+ ([^\\s(;,]+)|package (\\S+) does not");
    private static final Pattern MISFIT = Pattern.compile("^(?:method|constructor|no suitable \\w+ found for) (\\w+)");
    private static final Pattern ELISION = Pattern.compile("(?i)(?://|/\\*)[^\\n]{0,40}?(?:"
            + "\\b(?:rest|remaining|other|existing|previous)\\b[^\\n]{0,60}?"
            + "(?:unchanged|same|before|omitted|here|\\.\\.\\.)"
            + "|(?:\\.\\.\\.|\u2026) *+\\(?(?:rest|remaining|other|existing|unchanged|same|\\*/|\\n))");

    private static final Map<String, String> IMPORTS = Map.of(
            "io.vavr.collection", "List Stream TreeSet TreeMap Seq",
            "io.vavr.control", "Option",
            "io.vavr", "Tuple Tuple2",
            "java.util.function", "Function BiFunction Predicate UnaryOperator");

    private Causes() {}

    /** Names the import that an unknown name lacks, if it is one of the usual types. */
    static String missingImport(Problem problem) {
        String name = problem.isUnknownName() ? missingName(problem).orElse("") : "";
        return IMPORTS.entrySet().stream()
                .filter(home -> List.of(home.getValue().split(" ")).contains(name))
                .map(home -> "; add import " + home.getKey() + "." + name + ";")
                .collect(Collectors.joining());
    }

    /** Returns what to add to the compiler's words for a beginner's first errors, which may be nothing. */
    static String tip(String code, String message, String textBefore) {
        if (code.equals("compiler.err.cant.ref.non.effectively.final.var") && message.contains("lambda")) {
            return ". A lambda can neither assign to an outer variable nor read one that changes: build the result"
                    + " with foldLeft, or copy the value to a new variable first";
        }
        if (message.contains("missing return value") && message.contains("lambda")) {
            return ". A lambda with braces needs a return; without the braces, it gives its one expression";
        }
        return message.contains("incompatible bounds")
                        && textBefore.stripTrailing().endsWith(".map")
                ? ". map keeps each result whole: if your function gives a collection to be joined, use flatMap"
                : "";
    }

    /** Returns the name that the compiler could not find. */
    static Optional<String> missingName(Problem problem) {
        Matcher symbol = MISSING_SYMBOL.matcher(problem.message());
        return symbol.find() ? Optional.of(symbol.group(symbol.group(1) == null ? 2 : 1)) : Optional.empty();
    }

    /** Explains an error that comes from using what the student added to a given file. */
    static Optional<Problem> addition(Draft draft, Problem problem) {
        boolean own = problem.message().endsWith(" in class " + draft.fileName().replace(".java", ""));
        return missingName(problem)
                .or(() ->
                        MISFIT.matcher(problem.message()).results().findFirst().map(name -> name.group(1)))
                .filter(name -> !own)
                .flatMap(name -> draft.addedTo(name)
                        .map(file -> problem.saying(name + " was added to " + file + ", which is given, so the edit is"
                                + " ignored; make it a helper in a file of your own (" + problem.message() + ")")));
    }

    /** Explains why the student's method cannot be called as the course calls it. */
    static Problem wrongHeader(Draft draft, Method given) {
        return new Problem(
                renamedAt(draft, given),
                0,
                "",
                "the header must be " + Stubs.shown(given) + wrongImports(draft, given));
    }

    static Problem noMethod(Draft draft, Method given) {
        String why = "there is no method " + Stubs.shown(given);
        return elision(draft)
                .map(comment -> comment.saying(why + "; " + comment.message()))
                .orElseGet(() -> new Problem(renamedAt(draft, given), 0, "", why));
    }

    /** Finds a comment such as "... rest unchanged", which a chat writes in place of code. */
    static Optional<Problem> elision(Draft draft) {
        return ELISION.matcher(draft.text())
                .results()
                .map(MatchResult::start)
                .findFirst()
                .map(at -> Problem.at(draft, at, "this comment stands for code that is not in the file; put it back"));
    }

    /** A header can read right and be wrong, when an IDE has imported Java's Stream or List for Vavr's. */
    private static String wrongImports(Draft draft, Method given) {
        return Stream.concat(Stream.of(given.getReturnType()), Stream.of(given.getParameterTypes()))
                .filter(type -> type.getName().startsWith("io.vavr."))
                .filter(type -> Pattern.compile("import\\s+java[\\w.]*\\." + type.getSimpleName() + "\\b")
                        .matcher(draft.code())
                        .find())
                .distinct()
                .map(type -> "; import " + type.getName() + " in place of Java's " + type.getSimpleName())
                .collect(Collectors.joining());
    }

    /** Finds the method that is likeliest to be meant: the one whose name starts and ends most alike. */
    private static Place renamedAt(Draft draft, Method method) {
        String name = method.getName();
        return draft.place(draft.methods().stream()
                .filter(member -> !member.name().endsWith(Signatures.BRIDGE))
                .filter(member ->
                        member.name().equals(name) || draft.api(member.name()).isEmpty())
                .filter(member -> member.name().equals(name) || draft.code().startsWith("public", member.start()))
                .max(Comparator.comparingInt(member -> likeness(member.name(), name)))
                .or(draft::mainClass)
                .map(Member::start)
                .orElse(0));
    }

    private static int likeness(String one, String other) {
        int alike = one.equals(other) ? 1 : 0;
        for (int i = 0; i < Math.min(one.length(), other.length()); i++) {
            alike += one.regionMatches(true, i, other, i, 1) ? 1 : 0;
            alike += one.regionMatches(true, one.length() - 1 - i, other, other.length() - 1 - i, 1) ? 1 : 0;
        }
        return alike;
    }
}
