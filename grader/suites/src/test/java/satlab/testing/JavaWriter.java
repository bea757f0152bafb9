package satlab.testing;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import satlab.suites.junit.Values;

/** Reads values as the Javadoc writes them, and writes each as Java that uses {@link Values}. */
public final class JavaWriter {
    private String rest;

    public JavaWriter(String text) {
        rest = text;
    }

    public String only(String type) {
        String java = next(type);
        end();
        return java;
    }

    private void end() {
        take("$");
    }

    /** Writes the arguments of a call to this method. */
    public String arguments(Method method) {
        List<String> arguments = new ArrayList<>();
        for (Type type : method.getGenericParameterTypes()) {
            arguments.add(next(simple(type)));
        }
        end();
        return String.join(", ", arguments);
    }

    public static String simple(Type type) {
        return type.getTypeName().replaceAll("[a-z]+\\.", "");
    }

    private String next(String type) {
        String inner = type.replaceFirst("^\\w+<(.*)>$", "$1");
        if (type.startsWith("Option<")) {
            return skip("None") ? "Option.none()" : "Option.some(" + all("Some\\(", "\\)", () -> next(inner)) + ")";
        }
        if (type.startsWith("List<") || type.startsWith("Stream<")) {
            return "list(" + all("\\[", "]", () -> next(inner)) + ")";
        }
        return switch (type) {
            case "int", "Integer" -> take("-?\\d+");
            case "boolean" -> take("true|false");
            case "Clause" -> "clause(" + numbers() + ")";
            case "TreeSet<Integer>" -> "set(" + numbers() + ")";
            case "TreeSet<Clause>" -> "formula(" + braced(() -> next("Clause")) + ")";
            case "TreeMap<Clause, Clause>" -> "extended(" + braced(this::entry) + ")";
            case "TreeMap<Integer, Color>" -> map(() -> take("\\d+"), "Color");
            case "TreeMap<Position, Polarity>" -> map(this::position, "Polarity");
            case "Action", "Action$Unit" -> action();
            case "Step" -> "new Step(" + action() + after(":", "TreeMap<Clause, Clause>") + ")";
            case "Graph" -> graph();
            case "Prop" -> "Prop.parse(\"" + take("[^,]+") + "\")";
            default -> throw new IllegalArgumentException("there is no notation for " + type);
        };
    }

    private String entry() {
        String current = numbers();
        return skip("<-") ? "shrunk(clause(" + current + "), " + next("Clause") + ")" : "whole(" + current + ")";
    }

    private String action() {
        String kind = take("Unit|Pure|Decide|Nop");
        String parts = kind.equals("Nop")
                ? ""
                : all("\\(", "\\)", () -> next("int") + (kind.equals("Unit") ? after("", "Clause") : ""));
        return "new Action." + kind + "(" + parts + ")";
    }

    private String graph() {
        take("nodes");
        String nodes = next("TreeSet<Integer>");
        take("edges");
        String edges = braced(() -> "new Edge(" + take("\\d+-\\d+").replace("-", ", ") + ")");
        return "new Graph(" + nodes + ", " + (edges.isEmpty() ? "TreeSet.empty()" : "TreeSet.of(" + edges + ")") + ")";
    }

    private String position() {
        return skip("root") ? "Position.ROOT" : "Position.of(" + take("[\\d.]+").replace(".", ", ") + ")";
    }

    private String map(Supplier<String> key, String values) {
        String pairs =
                braced(() -> key.get() + ", " + values + "." + take(": \\w+").substring(2));
        return pairs.isEmpty() ? "TreeMap.empty()" : "TreeMap.of(" + pairs + ")";
    }

    private String after(String separator, String type) {
        take(separator);
        return ", " + next(type);
    }

    private String numbers() {
        return braced(() -> next("int"));
    }

    private String braced(Supplier<String> item) {
        return all("\\{", "}", item);
    }

    private String all(String open, String close, Supplier<String> item) {
        take(open);
        List<String> items = new ArrayList<>();
        while (!skip(close)) {
            items.add(item.get());
        }
        return String.join(", ", items);
    }

    private boolean skip(String pattern) {
        Matcher next = ahead(pattern);
        boolean found = next.lookingAt();
        rest = found ? rest.substring(next.end()) : rest;
        return found;
    }

    private String take(String pattern) {
        Matcher next = ahead(pattern);
        if (!next.lookingAt()) {
            throw new IllegalArgumentException("expected " + pattern + " at \"" + rest + "\"");
        }
        rest = rest.substring(next.end());
        return next.group(1);
    }

    private Matcher ahead(String pattern) {
        return Pattern.compile("[ ,]*(" + pattern + ")").matcher(rest);
    }
}
