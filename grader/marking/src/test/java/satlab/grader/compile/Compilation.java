package satlab.grader.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import satlab.grader.collect.Collector;
import satlab.grader.collect.Uploads;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.Submission;
import satlab.grader.verdict.Note;

/** What collecting and compiling leave of an upload. Code that is unchanged gets the same mark, so nothing is run. */
record Compilation(List<Declared> members, List<Note> notes) {
    private static final SubmissionCompiler COMPILER = new SubmissionCompiler();

    /** A method or field, with its code as the compiler prints it, and its first and last lines. */
    record Declared(String file, String name, String code, long first, long last) {
        boolean sameAs(Declared other) {
            return file.equals(other.file) && code.equals(other.code);
        }
    }

    /** Compiles texts, given by their paths, as one upload. */
    static Compilation of(Map<String, String> files, Path temp) throws IOException {
        Uploads upload = new Uploads();
        files.forEach(upload::with);
        Submission found = Collector.collect(upload.in(Files.createTempDirectory(temp, "upload")));
        List<StageFile> wanted = found.files().stream()
                .flatMap(file -> Catalogue.file(file.className()).stream())
                .toList();
        Compiled<List<Declared>> compiled = COMPILER.compile(found.files(), wanted, Compilation::read);
        List<Note> notes = new ArrayList<>(found.notes());
        notes.addAll(compiled.notes());
        return new Compilation(compiled.inspection(), notes);
    }

    /** Names the members of a clean compilation that this one lacks, or has with other code. */
    Set<String> lost(Compilation clean) {
        Set<String> lost = new TreeSet<>();
        clean.members.stream()
                .filter(member -> members.stream().noneMatch(member::sameAs))
                .forEach(member -> lost.add(member.name()));
        return lost;
    }

    /** Returns the code of a member. For one that was cut, it holds the message and the line. */
    String code(String name) {
        return members.stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .orElseThrow()
                .code();
    }

    private static List<Declared> read(Resolved resolved) {
        List<Declared> members = new ArrayList<>();
        SourcePositions positions = Trees.instance(resolved.task()).getSourcePositions();
        resolved.units().forEach(unit -> read(unit.getTypeDecls(), unit, positions, members));
        return members;
    }

    private static void read(
            List<? extends Tree> trees, CompilationUnitTree unit, SourcePositions positions, List<Declared> members) {
        for (Tree tree : trees) {
            if (tree instanceof ClassTree type) {
                read(type.getMembers(), unit, positions, members);
            } else if (positions.getEndPosition(unit, tree) > 0 && !nameOf(tree).isEmpty()) {
                members.add(new Declared(
                        unit.getSourceFile().getName(),
                        nameOf(tree),
                        tree.toString().replaceAll("@Override(\\(\\))?\\s*|capture#\\d+", ""),
                        unit.getLineMap().getLineNumber(positions.getStartPosition(unit, tree)),
                        unit.getLineMap().getLineNumber(positions.getEndPosition(unit, tree))));
            }
        }
    }

    private static String nameOf(Tree tree) {
        if (tree instanceof VariableTree field) {
            return field.getName().toString();
        }
        return tree instanceof MethodTree method ? method.getName().toString() : "";
    }
}
