package satlab.suites.mutants;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import satlab.grader.source.SourceFile;
import satlab.suites.mutants.Mutant.Edit;
import satlab.suites.mutants.Mutant.Kind;

/** Finds every collection that a solution reads, every loop and every recursion, and derives the mutants of each. */
final class Mutator extends TreePathScanner<Void, Void> {
    /** These look at one end only, so a limit changes nothing, or else breaks the smallest input. */
    private static final Set<String> ONE_END =
            Set.of("head", "headOption", "last", "lastOption", "isEmpty", "nonEmpty", "hasNext", "next", "comparator");

    private final JavacTask task;
    private final Trees trees;
    private final SourceFile file;
    private final List<Mutant> mutants = new ArrayList<>();
    private TreePath method;
    private boolean recursive;

    private Mutator(JavacTask task, SourceFile file) {
        this.task = task;
        this.trees = Trees.instance(task);
        this.file = file;
    }

    static List<Mutant> of(List<SourceFile> files) throws IOException {
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(
                        null,
                        null,
                        any -> {},
                        List.of("-proc:none"),
                        null,
                        files.stream().map(Source::new).toList());
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        List<Mutant> all = new ArrayList<>();
        int index = 0;
        for (CompilationUnitTree unit : units) {
            Mutator mutator = new Mutator(task, files.get(index++));
            mutator.scan(unit, null);
            all.addAll(mutator.mutants);
        }
        return all;
    }

    @Override
    public Void visitMethod(MethodTree tree, Void unused) {
        TreePath outer = method;
        method = getCurrentPath();
        recursive = false;
        super.visitMethod(tree, null);
        if (recursive) {
            giveUp(tree)
                    .ifPresent(exit -> add(
                            "recursion",
                            Kind.BOUND,
                            new Edit(start(tree.getBody()) + 1, " try { if (++turns$ > #) " + exit),
                            new Edit(end(tree.getBody()) - 1, "} finally { turns$--; }")));
        }
        method = outer;
        return null;
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        recursive |= method != null && trees.getElement(method).equals(trees.getElement(getCurrentPath()));
        if (call.getMethodSelect() instanceof MemberSelectTree select && !looksAtOneEnd(select)) {
            limit(select.getExpression(), "." + select.getIdentifier());
        }
        return super.visitMethodInvocation(call, null);
    }

    @Override
    public Void visitEnhancedForLoop(EnhancedForLoopTree loop, Void unused) {
        if (!limit(loop.getExpression(), " in a loop")) {
            bound(loop, loop.getStatement(), loop.getExpression());
        }
        return super.visitEnhancedForLoop(loop, null);
    }

    @Override
    public Void visitForLoop(ForLoopTree loop, Void unused) {
        bound(loop, loop.getStatement(), loop.getCondition());
        return super.visitForLoop(loop, null);
    }

    @Override
    public Void visitWhileLoop(WhileLoopTree loop, Void unused) {
        bound(loop, loop.getStatement(), loop.getCondition());
        return super.visitWhileLoop(loop, null);
    }

    @Override
    public Void visitDoWhileLoop(DoWhileLoopTree loop, Void unused) {
        bound(loop, loop.getStatement(), loop.getCondition());
        return super.visitDoWhileLoop(loop, null);
    }

    private boolean looksAtOneEnd(MemberSelectTree select) {
        return ONE_END.contains(select.getIdentifier().toString())
                || (select.getIdentifier().contentEquals("tail")
                        && getCurrentPath().getParentPath().getLeaf() instanceof MemberSelectTree next
                        && looksAtOneEnd(next));
    }

    private boolean limit(ExpressionTree collection, String use) {
        TreePath path = new TreePath(getCurrentPath(), collection);
        TypeMirror type = trees.getTypeMirror(path);
        TypeMirror traversable = task.getElements()
                .getTypeElement("io.vavr.collection.Traversable")
                .asType();
        if (method == null
                || type == null
                || type.getKind() != TypeKind.DECLARED
                || trees.getElement(path) instanceof TypeElement
                || !task.getTypes().isSubtype(type, task.getTypes().erasure(traversable))) {
            return false;
        }
        for (Kind kind : List.of(Kind.FIRST, Kind.LAST, Kind.SKIP)) {
            add(
                    text(collection) + use,
                    kind,
                    new Edit(start(collection), kind.name().toLowerCase(Locale.ROOT) + "$("),
                    new Edit(end(collection), ", #)"));
        }
        return true;
    }

    /** A loop without a condition has nothing after it, so there it is an error to get so far. */
    private void bound(Tree loop, StatementTree body, ExpressionTree condition) {
        boolean endless = condition == null || text(condition).equals("(true)");
        String counter = "turns$" + start(loop);
        if (method != null && body instanceof BlockTree) {
            add(
                    "loop " + (endless ? "without end" : text(condition)),
                    Kind.BOUND,
                    new Edit(start(loop), "{ int[] " + counter + " = {0}; "),
                    new Edit(
                            start(body) + 1,
                            " if (++" + counter + "[0] > #) " + (endless ? "throw new Error();" : "break;")),
                    new Edit(end(loop), "}"));
        }
    }

    /** Returns what a recursion that has gone too deep does: it hands back an argument, or a plain value. */
    private Optional<String> giveUp(MethodTree tree) {
        ExecutableElement element = (ExecutableElement) trees.getElement(method);
        TypeMirror result = element.getReturnType();
        String raw = task.getTypes().erasure(result).toString();
        return element.getParameters().stream()
                .filter(parameter -> task.getTypes().isSameType(parameter.asType(), result))
                .map(parameter -> "return " + parameter + ";")
                .reduce((earlier, later) -> later)
                .or(() -> Optional.ofNullable(
                        switch (raw) {
                            case "void" -> "return;";
                            case "boolean" -> "return false;";
                            case "int" -> "return 0;";
                            case "io.vavr.control.Option" -> "return io.vavr.control.Option.none();";
                            default ->
                                raw.startsWith("io.vavr.collection.Tree") || raw.endsWith("vavr.collection.List")
                                        ? "return " + raw + ".empty();"
                                        : null;
                        }))
                .filter(exit -> tree.getBody() != null);
    }

    private void add(String site, Kind kind, Edit... edits) {
        mutants.add(new Mutant(file, ((MethodTree) method.getLeaf()).getName().toString(), site, kind, List.of(edits)));
    }

    private String text(Tree tree) {
        String text = file.text().substring(start(tree), end(tree)).replaceAll("\\s*\\n\\s*", "");
        return text.length() <= 50 ? text : text.substring(0, 25) + "..." + text.substring(text.length() - 22);
    }

    private int start(Tree tree) {
        return (int)
                trees.getSourcePositions().getStartPosition(getCurrentPath().getCompilationUnit(), tree);
    }

    private int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(getCurrentPath().getCompilationUnit(), tree);
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(SourceFile file) {
            super(URI.create("string:///" + file.fileName()), Kind.SOURCE);
            text = file.text();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
