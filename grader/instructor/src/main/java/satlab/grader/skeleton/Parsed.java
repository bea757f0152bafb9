package satlab.grader.skeleton;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import satlab.formats.BadInput;

/** A source file and its syntax tree. Unlike a submission, the course's own code gets no repair. */
record Parsed(String path, String source, CompilationUnitTree unit, SourcePositions positions) {
    static Parsed of(String path, String source) {
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        JavacTask task = task(Map.of(path, source), errors);
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            refuseAny(errors, "");
            return new Parsed(path, source, unit, Trees.instance(task).getSourcePositions());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks that stubs, by path, compile: given code may have used something that was taken out. */
    static void checkCompiles(Map<String, String> stubs) throws IOException {
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        task(stubs, errors).analyze();
        refuseAny(errors, "the students' copy would not compile: ");
    }

    ClassTree onlyClass() {
        if (unit.getTypeDecls().size() == 1 && unit.getTypeDecls().get(0) instanceof ClassTree type) {
            return type;
        }
        throw new BadInput(path + ": a stage file must declare exactly one class");
    }

    int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    String text(Tree tree) {
        return source.substring(start(tree), end(tree));
    }

    static JavacTask task(Map<String, String> sources, DiagnosticCollector<JavaFileObject> errors) {
        List<JavaFileObject> files = sources.entrySet().stream()
                .<JavaFileObject>map(source ->
                        new SimpleJavaFileObject(URI.create("memory:/" + source.getKey()), JavaFileObject.Kind.SOURCE) {
                            @Override
                            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                                return source.getValue();
                            }
                        })
                .toList();
        return (JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, errors, List.of("-proc:none"), null, files);
    }

    private static void refuseAny(DiagnosticCollector<JavaFileObject> errors, String preface) {
        for (Diagnostic<? extends JavaFileObject> error : errors.getDiagnostics()) {
            if (error.getKind() == Diagnostic.Kind.ERROR) {
                String message = error.getMessage(Locale.ROOT).replaceAll("\\s*\n\\s*", "; ");
                throw new BadInput(error.getSource().getName().substring(1), error.getLineNumber(), preface + message);
            }
        }
    }
}
