package satlab.grader.cli;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import satlab.grader.course.Catalogue;
import satlab.suites.notation.Cursor;
import satlab.suites.notation.Notation;
import satlab.suites.notation.NotationError;

/** Turns the handout's notation in a typed statement into Java, and leaves what is Java already as it is. */
final class ReplLine {
    private static final Pattern QUOTED_OR_COMMENT =
            Pattern.compile("(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'\\\\?.'|//[^\n]*|/\\*.*?\\*/");
    private static final Pattern CALL = Pattern.compile("(?:(\\w+)\\.)?(\\w+)\\s*\\(");
    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern NOT_JAVA = Pattern.compile("\\s*(?:[{\\[]|nodes\\s*\\{)");
    private static final Pattern ANSWER = Pattern.compile("\\s*=(?!=)");
    private static final List<Method> METHODS =
            Catalogue.files().stream().flatMap(file -> file.api().stream()).toList();

    private final String text;
    private final StringBuilder java = new StringBuilder();
    private int at;

    private ReplLine(String text) {
        this.text = text;
    }

    /** Tells whether a bracket is still open, so that more lines must follow. */
    static boolean isOpen(String text) {
        String code = QUOTED_OR_COMMENT.matcher(text).replaceAll("");
        return code.chars().map(ReplLine::nesting).sum() > 0;
    }

    /** Returns the Java, or throws {@link NotationError} for an argument that is neither Java nor notation. */
    static String toJava(String text) {
        ReplLine line = new ReplLine(text);
        line.copy(false);
        return line.java.toString();
    }

    /** Copies all that is left, or one argument. */
    private void copy(boolean argument) {
        StringBuilder open = new StringBuilder(argument ? "(" : "");
        while (at < text.length()) {
            char next = text.charAt(at);
            if (argument && open.length() == 1 && (next == ',' || nesting(next) < 0)) {
                return;
            }
            boolean first = java.toString().isBlank();
            if (call()) {
                if (first && seen(ANSWER).isPresent()) {
                    // A whole example was pasted, and its answer is not wanted.
                    at = text.length();
                    java.append('\n');
                }
            } else if (!(keep(QUOTED_OR_COMMENT) || keep(WORD) || value(open))) {
                java.append(text.charAt(at++));
                if (nesting(next) > 0) {
                    open.append(next);
                } else if (nesting(next) < 0 && !open.isEmpty()) {
                    open.setLength(open.length() - 1);
                }
            }
        }
    }

    /** Copies a call of one of the course's methods, whose signature says how to read its arguments. */
    private boolean call() {
        Optional<Matcher> start = seen(CALL).filter(call -> last() != '.');
        Optional<Method> found = start.flatMap(call -> METHODS.stream()
                .filter(method -> method.getName().equals(call.group(2)))
                .filter(method -> call.group(1) == null
                        || call.group(1).equals(method.getDeclaringClass().getSimpleName()))
                .findFirst());
        if (found.isEmpty() || declares()) {
            return false;
        }
        Method method = found.get();
        java.append(
                Modifier.isStatic(method.getModifiers())
                        ? start.get().group()
                        : "new " + method.getDeclaringClass().getSimpleName() + "()." + method.getName() + "(");
        at = start.get().end();
        for (int i = 0; at < text.length(); i++) {
            Type[] types = method.getGenericParameterTypes();
            if (i >= types.length || !argument(types[i])) {
                copy(true);
            }
            char end = at < text.length() ? text.charAt(at++) : ' ';
            java.append(end);
            if (end != ',') {
                break;
            }
        }
        return true;
    }

    /** Tells whether a type stands before this name, as when students try out a method of their own. */
    private boolean declares() {
        String before = java.toString().stripTrailing();
        return (Character.isLetterOrDigit(last()) && !before.endsWith("return"))
                || (last() == '>' && !before.endsWith("->") && !before.endsWith(" >"));
    }

    private boolean argument(Type type) {
        try {
            return Notation.supports(type) && read(type, ",)");
        } catch (NotationError error) {
            if (seen(NOT_JAVA).isPresent()) {
                throw error;
            }
            return false;
        }
    }

    /** Reads a set or a list where Java allows none. With no signature to go by, its shape must tell its type. */
    private boolean value(StringBuilder open) {
        String statement = java.substring(java.lastIndexOf(";") + 1);
        boolean inCall = !open.isEmpty() && open.charAt(open.length() - 1) == '(' && "(,".indexOf(last()) >= 0;
        boolean assigned = last() == '=' && !statement.contains("[]");
        if ("{[".indexOf(text.charAt(at)) < 0
                || !(inCall || assigned || java.toString().isBlank())) {
            return false;
        }
        String hint = statement.stripTrailing().endsWith(".apply(") ? "TreeMap<Clause,Clause>" : squeezed(statement);
        List<Type> types = METHODS.stream()
                .flatMap(method -> Stream.of(method.getGenericParameterTypes()))
                .distinct()
                .filter(Notation::supports)
                .sorted(Comparator.comparing(type -> !hint.startsWith(squeezed(type.getTypeName()))))
                .toList();
        for (Type type : types) {
            try {
                if (read(type, ",);./")) {
                    return true;
                }
            } catch (NotationError otherShape) {
                // The next type may fit.
            }
        }
        return false;
    }

    /** Copies a value as Java if the text ends after it, or goes on with one of some characters. */
    private boolean read(Type type, String followers) {
        Cursor cursor = new Cursor(text.substring(at));
        Object value = cursor.read(type);
        int end = at + cursor.place();
        if (end < text.length() && followers.indexOf(text.charAt(end)) < 0) {
            return false;
        }
        java.append(Notation.java(value)).append(end == text.length() ? "\n" : "");
        at = end;
        return true;
    }

    private boolean keep(Pattern token) {
        Optional<Matcher> found = seen(token);
        found.ifPresent(match -> {
            java.append(match.group());
            at = match.end();
        });
        return found.isPresent();
    }

    private Optional<Matcher> seen(Pattern token) {
        return Optional.of(token.matcher(text).region(at, text.length())).filter(Matcher::lookingAt);
    }

    private char last() {
        int end = java.length();
        while (end > 0 && Character.isWhitespace(java.charAt(end - 1))) {
            end--;
        }
        return end == 0 ? ' ' : java.charAt(end - 1);
    }

    /** Drops spaces and the names of packages. */
    private static String squeezed(String code) {
        return code.replaceAll("\\s|\\b[a-z]+\\.", "");
    }

    private static int nesting(int character) {
        return "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
    }
}
