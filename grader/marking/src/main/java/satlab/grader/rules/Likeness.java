package satlab.grader.rules;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;

/** Finds code that is the body of one of the student's own earlier exercises, with other names and arguments. */
final class Likeness {
    // Anything shorter, such as -literal, is as clear as the call.
    private static final int FEWEST_NODES = 6;

    private final Program program;
    private final Map<Tree.Kind, List<Original>> originals = new HashMap<>();

    private record Original(Exercise exercise, ExecutableElement method, TreePath body) {}

    Likeness(Program program) {
        this.program = program;
        for (Exercise exercise : Catalogue.exercises()) {
            List<ExecutableElement> methods = program.methodsOf(exercise);
            if (methods.size() == 1 && methods.get(0).getModifiers().contains(Modifier.STATIC)) {
                body(program.declaration(methods.get(0)).orElseThrow())
                        .filter(body -> size(body) >= FEWEST_NODES)
                        .ifPresent(body -> originals
                                .computeIfAbsent(body.getLeaf().getKind(), kind -> new ArrayList<>())
                                .add(new Original(exercise, methods.get(0), body)));
            }
        }
    }

    /** Returns the name of an exercise whose call could stand in the place of this code. */
    Optional<String> exerciseLike(TreePath code) {
        for (Original original : originals.getOrDefault(code.getLeaf().getKind(), List.of())) {
            if (new Match(original.method()).same(original.body(), code) && mayCall(code, original.exercise())) {
                return Optional.of(original.exercise().name());
            }
        }
        return Optional.empty();
    }

    /** An exercise may call those before it. A helper could be serving any, so it may call only earlier stages. */
    private boolean mayCall(TreePath code, Exercise callee) {
        TreePath method = code;
        while (method != null && !(method.getLeaf() instanceof MethodTree)) {
            method = method.getParentPath();
        }
        if (method == null
                || (code.getLeaf() instanceof BlockTree
                        && !code.getParentPath().getLeaf().equals(method.getLeaf()))) {
            return false;
        }
        Element caller = program.element(method);
        List<Exercise> order = Catalogue.exercises();
        return program.exerciseOf(caller)
                .map(own -> order.indexOf(own) > order.indexOf(callee))
                .or(() -> Catalogue.file(caller.getEnclosingElement().toString())
                        .map(file -> file.stage() > callee.stage()))
                .orElse(false);
    }

    /** Returns what a method returns, or its block if it has more statements than that. */
    private static Optional<TreePath> body(TreePath method) {
        BlockTree block = ((MethodTree) method.getLeaf()).getBody();
        if (block == null || block.getStatements().isEmpty()) {
            return Optional.empty();
        }
        if (block.getStatements().size() > 1) {
            return Optional.of(new TreePath(method, block));
        }
        return block.getStatements().get(0) instanceof ReturnTree exit && exit.getExpression() != null
                ? Optional.of(new TreePath(method, exit.getExpression()))
                : Optional.empty();
    }

    private static int size(TreePath code) {
        int size = 1;
        for (TreePath child : children(code)) {
            size += size(child);
        }
        return size;
    }

    /** Leaves out parentheses, and a variable's type, which a lambda may or may not spell out. */
    private static List<TreePath> children(TreePath parent) {
        List<TreePath> children = new ArrayList<>();
        TreeScanner<Void, Void> collector = new TreeScanner<>() {
            @Override
            public Void scan(Tree child, Void unused) {
                if (child instanceof ParenthesizedTree inner) {
                    scan(inner.getExpression(), null);
                } else if (child != null) {
                    children.add(new TreePath(parent, child));
                }
                return null;
            }
        };
        if (parent.getLeaf() instanceof VariableTree variable) {
            collector.scan(variable.getInitializer(), null);
        } else {
            parent.getLeaf().accept(collector, null);
        }
        return children;
    }

    /** One attempt to lay an exercise's body over other code. */
    private final class Match {
        private final ExecutableElement method;
        private final Map<Element, String> arguments = new HashMap<>();
        private final Map<Element, Element> locals = new HashMap<>();

        Match(ExecutableElement method) {
            this.method = method;
        }

        boolean same(TreePath original, TreePath code) {
            Tree tree = original.getLeaf();
            boolean names = tree instanceof IdentifierTree
                    || tree instanceof MemberSelectTree
                    || tree instanceof MemberReferenceTree
                    || tree instanceof NewClassTree;
            Element named = names ? program.element(original) : null;
            if (named != null && method.getParameters().contains(named)) {
                return binds(named, code);
            }
            if (tree.getKind() != code.getLeaf().getKind()
                    || (names && !Objects.equals(locals.getOrDefault(named, named), program.element(code)))
                    || (tree instanceof LiteralTree
                            && !tree.toString().equals(code.getLeaf().toString()))) {
                return false;
            }
            if (tree instanceof VariableTree) {
                locals.put(program.element(original), program.element(code));
            }
            List<TreePath> ours = children(original);
            List<TreePath> theirs = children(code);
            return ours.size() == theirs.size()
                    && IntStream.range(0, ours.size()).allMatch(i -> same(ours.get(i), theirs.get(i)));
        }

        private boolean binds(Element parameter, TreePath argument) {
            String text = argument.getLeaf().toString();
            return unboxed(parameter.asType()).equals(unboxed(program.type(argument)))
                    && !usesLocals(argument)
                    && arguments.computeIfAbsent(parameter, first -> text).equals(text);
        }

        private boolean usesLocals(TreePath code) {
            return (code.getLeaf() instanceof IdentifierTree && locals.containsValue(program.element(code)))
                    || children(code).stream().anyMatch(this::usesLocals);
        }

        private String unboxed(TypeMirror type) {
            return program.shapes().isBox(type) ? "int" : String.valueOf(type);
        }
    }
}
