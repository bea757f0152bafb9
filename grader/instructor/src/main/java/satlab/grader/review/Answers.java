package satlab.grader.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Casebook.Task;
import satlab.grader.host.Digests;
import satlab.grader.source.SourceFile;

/** Cuts uploads into their answers with the JDK's parser. Nothing is compiled or run. */
final class Answers implements AutoCloseable {
    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager manager;
    private final List<Task> tasks;

    private record Member(String name, String form, Set<String> mentions, Answer.Piece piece) {}

    Answers(List<Task> tasks) {
        if (compiler == null) {
            throw new BadInput("grouping answers needs a JDK, and this Java has no compiler");
        }
        this.manager = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
        this.tasks = tasks;
    }

    /** Returns the answer to each exercise that the files have a method for. */
    Map<String, Answer> of(List<SourceFile> files) throws IOException {
        Set<String> classes =
                files.stream().map(file -> file.fileName().replace(".java", "")).collect(Collectors.toSet());
        List<Member> members = new ArrayList<>();
        for (SourceFile file : files) {
            try {
                members.addAll(members(file, classes));
            } catch (StackOverflowError | IllegalStateException tooDeep) {
                // The compiler wraps its own overflow. Such a file can still be read among the students.
            }
        }
        Map<String, Answer> answers = new HashMap<>();
        for (Task task : tasks) {
            List<Member> found = reached(task, members);
            if (!found.isEmpty()) {
                answers.put(
                        task.name(),
                        new Answer(
                                Digests.of(found.stream().map(Member::form).toList()),
                                found.stream().map(Member::piece).toList()));
            }
        }
        return answers;
    }

    /** Another exercise is no helper: it is read in its own turn. */
    private List<Member> reached(Task task, List<Member> members) {
        List<Member> found = new ArrayList<>();
        for (String method : task.methods()) {
            members.stream()
                    .filter(member ->
                            member.name.equals(method) && member.piece.file().equals(task.file()))
                    .forEach(found::add);
        }
        for (int at = 0; at < found.size(); at++) {
            for (String name : found.get(at).mentions) {
                members.stream()
                        .filter(member -> member.name.equals(name) && !found.contains(member))
                        .filter(member -> tasks.stream()
                                .noneMatch(other -> other.methods().contains(name)
                                        && other.file().equals(member.piece.file())))
                        .forEach(found::add);
            }
        }
        return found;
    }

    private List<Member> members(SourceFile file, Set<String> classes) throws IOException {
        JavaFileObject source =
                new SimpleJavaFileObject(URI.create("string:///Upload.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return file.text();
                    }
                };
        DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) compiler.getTask(
                Writer.nullWriter(),
                manager,
                faults,
                List.of("-proc:none", "-Xmaxerrs", "1000"),
                null,
                List.of(source));
        CompilationUnitTree unit = task.parse().iterator().next();
        SourcePositions positions = Trees.instance(task).getSourcePositions();
        List<Member> members = new ArrayList<>();
        for (Tree type : unit.getTypeDecls()) {
            for (Tree member : type instanceof ClassTree top ? top.getMembers() : List.<Tree>of()) {
                int start = (int) Math.max(0, positions.getStartPosition(unit, member));
                int end = (int) Math.min(file.text().length(), Math.max(start, positions.getEndPosition(unit, member)));
                // The tree of broken code leaves some of it out, so there only the same text is the same answer.
                boolean broken = faults.getDiagnostics().stream()
                        .anyMatch(fault -> fault.getKind() == Diagnostic.Kind.ERROR
                                && start <= fault.getPosition()
                                && fault.getPosition() <= end);
                Shape shape = new Shape(member, unit, positions, classes);
                members.add(new Member(
                        name(member),
                        shape.form() + (broken ? file.text().substring(start, end) : ""),
                        shape.mentions(),
                        new Answer.Piece(
                                file.fileName(),
                                (int) unit.getLineMap().getLineNumber(start),
                                (int) unit.getLineMap().getLineNumber(Math.max(start, end - 1)),
                                shape.lines())));
            }
        }
        return members;
    }

    private static String name(Tree member) {
        if (member instanceof MethodTree method) {
            return method.getName().toString();
        }
        if (member instanceof VariableTree field) {
            return field.getName().toString();
        }
        return member instanceof ClassTree type ? type.getSimpleName().toString() : "";
    }

    @Override
    public void close() throws IOException {
        manager.close();
    }
}
