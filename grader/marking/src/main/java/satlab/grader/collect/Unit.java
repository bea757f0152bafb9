package satlab.grader.collect;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import satlab.grader.collect.Outline.Span;
import satlab.grader.source.SourceFile;

/** A file that will be compiled: where it goes, and the edits that put it there. No edit moves a line. */
final class Unit {
    private final Candidate file;
    private final String packageName;
    private final String declaredName;
    private final String name;
    private final int stage;
    private final Map<Span, String> edits = new TreeMap<>(Comparator.comparingInt(Span::start));
    private final Set<String> imports = new TreeSet<>();

    /**
     * Places a file.
     *
     * @param name its main class's name, which differs from {@code declaredName} only if another file has that one
     * @param stage the stage that needs it
     */
    Unit(Candidate file, String packageName, String declaredName, String name, int stage) {
        this.file = file;
        this.packageName = packageName;
        this.declaredName = declaredName;
        this.name = name;
        this.stage = stage;
    }

    Candidate file() {
        return file;
    }

    Outline outline() {
        return file.outline();
    }

    String packageName() {
        return packageName;
    }

    String name() {
        return name;
    }

    int stage() {
        return stage;
    }

    boolean moved() {
        return !outline().packageName().equals(packageName);
    }

    /** Returns what one of the types that it declares is called once it is placed. */
    String nameOf(String type) {
        return type.equals(declaredName) ? name : type;
    }

    void replace(Span span, String text) {
        edits.put(span, text);
    }

    void addImport(String className) {
        imports.add(className);
    }

    SourceFile source(GivenEdits given) {
        String added = imports.stream().map(type -> " import " + type + ";").collect(Collectors.joining());
        Span line = outline().packageLine();
        String text = file.text();
        StringBuilder edited = new StringBuilder();
        int at = 0;
        if (moved() || !added.isEmpty()) {
            edited.append(text, 0, line.start()).append("package " + packageName + ";" + added);
            edited.append(line.end() == 0 ? " " : lineEnds(line));
            at = line.end();
        }
        for (Map.Entry<Span, String> edit : edits.entrySet()) {
            if (edit.getKey().start() >= at) {
                edited.append(text, at, edit.getKey().start())
                        .append(edit.getValue())
                        .append(lineEnds(edit.getKey()));
                at = edit.getKey().end();
            }
        }
        edited.append(text, at, text.length());
        return new SourceFile(
                file.path(),
                packageName + "." + name,
                edited.toString(),
                given.additionsIn(outline().code()));
    }

    private String lineEnds(Span span) {
        return file.text().substring(span.start(), span.end()).replaceAll("[^\n]", "");
    }
}
