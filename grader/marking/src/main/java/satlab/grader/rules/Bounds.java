package satlab.grader.rules;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import satlab.grader.verdict.Note;

/**
 * Finds the constants that limit how often one declaration repeats something. No case can afford to reach a large one,
 * so such code passes every test and is still wrong.
 */
final class Bounds extends LiveCode<Void> {
    // Fewer turns are a matter of colours or digits, and these of the bits in a word.
    private static final long SMALLEST = 11;
    private static final Set<Long> WORD_SIZES = Set.of(31L, 32L, 63L, 64L);
    private static final int LONGEST_CHAIN = 4;

    private static final Set<String> CUTS = Set.of("take", "takeRight", "limit", "range", "rangeClosed", "tabulate");
    private static final Set<String> SIZES = Set.of("size", "length");
    private static final Set<String> COUNTS = Set.of("incrementAndGet", "getAndIncrement");
    private static final Set<Tree.Kind> COMPARISONS = EnumSet.range(Tree.Kind.LESS_THAN, Tree.Kind.NOT_EQUAL_TO);

    private final List<Note> notes = new ArrayList<>();

    private Bounds(Program program) {
        super(program);
    }

    static List<Note> in(Program program, TreePath declaration) {
        Bounds bounds = new Bounds(program);
        bounds.scan(declaration, null);
        return bounds.notes;
    }

    @Override
    public Void visitBinary(BinaryTree operation, Void unused) {
        if (COMPARISONS.contains(operation.getKind()) && !onlyPrints(getCurrentPath())) {
            TreePath left = pathTo(operation.getLeftOperand());
            TreePath right = pathTo(operation.getRightOperand());
            compare(left, right);
            compare(right, left);
        }
        return super.visitBinary(operation, null);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        if (program.element(getCurrentPath()) instanceof ExecutableElement method
                && CUTS.contains(method.getSimpleName().toString())
                && program.declaration(method).isEmpty()
                && program.fates().of(getCurrentPath()) != Fates.Fate.DROPPED) {
            call.getArguments().forEach(argument -> report(numbers(pathTo(argument), 0)));
        }
        return super.visitMethodInvocation(call, null);
    }

    private void compare(TreePath counter, TreePath limit) {
        List<Long> limits = numbers(limit, 0);
        if (limits.isEmpty()) {
            return;
        }
        TreePath bare = bare(counter);
        Element named = program.element(bare);
        if (named instanceof VariableElement variable && counts(variable)) {
            report(limits);
            // It may count down from the bound.
            report(starts(variable, 0));
        } else if (bare.getLeaf() instanceof ArrayAccessTree ? !bare.equals(counter) : countsTurns(named, bare)) {
            report(limits);
        }
    }

    private boolean countsTurns(Element called, TreePath call) {
        String name =
                called instanceof ExecutableElement ? called.getSimpleName().toString() : "";
        return COUNTS.contains(name) || (SIZES.contains(name) && inLoop(call));
    }

    /** Tells whether a variable is stepped: in place, or from one recursive call to the next. */
    private boolean counts(VariableElement variable) {
        Stream<Tree> written = program.mentions().of(variable).stream()
                .filter(Mentions::writes)
                .map(mention -> mention.getParentPath().getLeaf())
                .map(write -> write instanceof AssignmentTree set ? set.getExpression() : write);
        return Stream.concat(written, passed(variable).stream().map(TreePath::getLeaf))
                .anyMatch(change -> switch (change.getKind()) {
                    case PREFIX_INCREMENT, POSTFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> true;
                    case PLUS_ASSIGNMENT, MINUS_ASSIGNMENT -> true;
                    case PLUS, MINUS ->
                        variable.getSimpleName()
                                .contentEquals(
                                        ((BinaryTree) change).getLeftOperand().toString());
                    default -> false;
                });
    }

    /** Lists the constants that an expression can be. */
    private List<Long> numbers(TreePath expression, int depth) {
        Tree tree = expression.getLeaf();
        if (tree instanceof LiteralTree literal && literal.getValue() instanceof Number number) {
            return List.of(number.longValue());
        } else if (tree instanceof ParenthesizedTree inner) {
            return numbers(new TreePath(expression, inner.getExpression()), depth);
        } else if (tree instanceof TypeCastTree cast) {
            return numbers(new TreePath(expression, cast.getExpression()), depth);
        } else if (tree instanceof BinaryTree binary) {
            List<Long> left = numbers(new TreePath(expression, binary.getLeftOperand()), depth);
            List<Long> right = numbers(new TreePath(expression, binary.getRightOperand()), depth);
            return left.size() == 1 && right.size() == 1 ? fold(tree.getKind(), left.get(0), right.get(0)) : List.of();
        }
        if (depth > LONGEST_CHAIN || !(program.element(expression) instanceof VariableElement variable)) {
            return List.of();
        }
        if (variable.getConstantValue() instanceof Number number) {
            return List.of(number.longValue());
        }
        boolean varies = program.mentions().of(variable).stream().anyMatch(Mentions::writes);
        return varies ? List.of() : starts(variable, depth + 1);
    }

    private static List<Long> fold(Tree.Kind operator, long left, long right) {
        return switch (operator) {
            case MULTIPLY -> List.of(left * right);
            case LEFT_SHIFT -> List.of(left << right);
            case PLUS -> List.of(left + right);
            case MINUS -> List.of(left - right);
            default -> List.of();
        };
    }

    private List<Long> starts(VariableElement variable, int depth) {
        List<TreePath> values = new ArrayList<>(passed(variable));
        program.variable(variable).ifPresent(path -> {
            if (((VariableTree) path.getLeaf()).getInitializer() != null) {
                values.add(new TreePath(path, ((VariableTree) path.getLeaf()).getInitializer()));
            }
        });
        return values.stream()
                .flatMap(value -> numbers(value, depth).stream())
                .distinct()
                .toList();
    }

    /** Lists what callers pass for a parameter. */
    private List<TreePath> passed(VariableElement variable) {
        List<TreePath> arguments = new ArrayList<>();
        if (variable.getEnclosingElement() instanceof ExecutableElement method) {
            int index = method.getParameters().indexOf(variable);
            for (TreePath mention : program.mentions().whenMarked(method)) {
                if (index >= 0
                        && mention.getParentPath().getLeaf() instanceof MethodInvocationTree call
                        && index < call.getArguments().size()) {
                    arguments.add(new TreePath(
                            mention.getParentPath(), call.getArguments().get(index)));
                }
            }
        }
        return arguments;
    }

    private static TreePath bare(TreePath expression) {
        Tree tree = expression.getLeaf();
        if (tree instanceof ParenthesizedTree inner) {
            return bare(new TreePath(expression, inner.getExpression()));
        }
        return tree instanceof UnaryTree step ? bare(new TreePath(expression, step.getExpression())) : expression;
    }

    private static boolean inLoop(TreePath path) {
        for (Tree around : path) {
            if (Body.LOOPS.contains(around.getKind())) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a comparison is the condition of an {@code if} that has only calls for a body, such as prints. */
    private static boolean onlyPrints(TreePath comparison) {
        TreePath path = comparison;
        while (path.getLeaf() instanceof ExpressionTree) {
            path = path.getParentPath();
        }
        return path.getLeaf() instanceof IfTree branch
                && branch.getElseStatement() == null
                && isCalls(branch.getThenStatement());
    }

    private static boolean isCalls(StatementTree statement) {
        return statement instanceof BlockTree block
                ? block.getStatements().stream().allMatch(Bounds::isCalls)
                : statement instanceof ExpressionStatementTree line
                        && line.getExpression() instanceof MethodInvocationTree;
    }

    private void report(List<Long> constants) {
        for (long bound : constants) {
            if (bound >= SMALLEST && bound < Integer.MAX_VALUE - 1 && !WORD_SIZES.contains(bound)) {
                String text = "the constant " + bound + " limits how often this repeats. No case fails for it, but an"
                        + " input that needs more would";
                notes.add(Note.forReview(text, program.place(getCurrentPath())));
            }
        }
    }
}
