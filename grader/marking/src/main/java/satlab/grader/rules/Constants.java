package satlab.grader.rules;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/**
 * Works out the conditions that no input can change, such as debug switches. It knows more of them than the compiler
 * does: a variable that nothing assigns, a flag read from the environment, and a helper that only returns one of these.
 */
final class Constants {
    private static final int MOST_VALUES = 16;
    private static final Set<Object> UNKNOWN = Set.of();

    private final Program program;
    private final Map<Element, Set<Object>> known = new HashMap<>();

    Constants(Program program) {
        this.program = program;
    }

    /** Returns a condition's value if it is always the same, as that of {@code x > 0 && DEBUG} is. */
    Optional<Boolean> truth(TreePath condition) {
        Tree tree = condition.getLeaf();
        if (tree instanceof ParenthesizedTree inner) {
            return truth(new TreePath(condition, inner.getExpression()));
        }
        if (tree instanceof UnaryTree not && not.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
            return truth(new TreePath(condition, not.getExpression())).map(value -> !value);
        }
        if (tree instanceof BinaryTree both && decider(both).isPresent()) {
            Optional<Boolean> left = truth(new TreePath(condition, both.getLeftOperand()));
            Optional<Boolean> right = truth(new TreePath(condition, both.getRightOperand()));
            return left.isPresent() && right.equals(decider(both).map(value -> !value))
                    ? left
                    : left.equals(decider(both)) || right.equals(decider(both)) ? decider(both) : Optional.empty();
        }
        Set<Object> values = values(condition);
        return values.size() == 1 && values.iterator().next() instanceof Boolean value
                ? Optional.of(value)
                : Optional.empty();
    }

    /** Tells whether an expression is made of constants alone, so that running it does nothing. */
    boolean isFixed(TreePath expression) {
        return !values(expression).isEmpty();
    }

    /** Returns the value with which one operand settles an {@code &&} or an {@code ||}. */
    static Optional<Boolean> decider(BinaryTree operation) {
        return switch (operation.getKind()) {
            case CONDITIONAL_AND -> Optional.of(false);
            case CONDITIONAL_OR -> Optional.of(true);
            default -> Optional.empty();
        };
    }

    /** Tells whether a call is to a logger, at a level that it does not show. */
    boolean isSilentLog(TreePath path, MethodInvocationTree call) {
        if (!(program.element(path) instanceof ExecutableElement method)
                || !Flags.isLogger(method)
                || program.mentions().hasMethod("setLevel")) {
            return false;
        }
        Element level = call.getArguments().isEmpty()
                ? null
                : program.element(new TreePath(path, call.getArguments().get(0)));
        return Flags.isSilent(method)
                || (level != null && program.declaration(level).isEmpty() && Flags.isSilent(level));
    }

    /** Returns every value that an expression can have. A parameter has one for each call. */
    private Set<Object> values(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof LiteralTree literal) {
            return Set.of(literal.getValue() == null ? Flags.Opaque.NULL : literal.getValue());
        } else if (tree instanceof ParenthesizedTree inner) {
            return values(new TreePath(path, inner.getExpression()));
        } else if (tree instanceof UnaryTree unary) {
            return combine(path, List.of(unary.getExpression()), one -> Flags.operate(tree.getKind(), one.get(0)));
        } else if (tree instanceof BinaryTree binary) {
            return combine(
                    path,
                    List.of(binary.getLeftOperand(), binary.getRightOperand()),
                    two -> Flags.operate(tree.getKind(), two.get(0), two.get(1)));
        } else if (tree instanceof MethodInvocationTree call) {
            return result(path, call);
        }
        return program.element(path) instanceof VariableElement variable ? declared(variable) : UNKNOWN;
    }

    private Set<Object> result(TreePath path, MethodInvocationTree call) {
        if (!(program.element(path) instanceof ExecutableElement method)) {
            return UNKNOWN;
        }
        if (program.declaration(method).isPresent()) {
            boolean fixed = call.getArguments().stream().allMatch(argument -> isFixed(new TreePath(path, argument)));
            return fixed && isPlainHelper(method) ? declared(method) : UNKNOWN;
        }
        if (method.getSimpleName().contentEquals("isLoggable")) {
            return isSilentLog(path, call) ? Set.of(false) : UNKNOWN;
        }
        List<ExpressionTree> operands = new ArrayList<>(call.getArguments());
        if (!method.getModifiers().contains(Modifier.STATIC)) {
            if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
                return UNKNOWN;
            }
            operands.add(0, select.getExpression());
        }
        return combine(path, operands, values -> Flags.call(method, values));
    }

    private Set<Object> declared(Element element) {
        // Unknown for now, which is the answer for whatever depends on itself.
        if (known.putIfAbsent(element, UNKNOWN) == null) {
            known.put(element, element instanceof VariableElement variable ? variable(variable) : returned(element));
        }
        return known.get(element);
    }

    private Set<Object> variable(VariableElement variable) {
        if (variable.getConstantValue() != null) {
            return Set.of(variable.getConstantValue());
        }
        if (variable.getKind() == ElementKind.ENUM_CONSTANT) {
            return Set.of(variable);
        }
        Optional<TreePath> declaration = program.variable(variable);
        List<TreePath> mentions = variable.getKind().isField()
                ? program.mentions().whenMarked(variable)
                : program.mentions().of(variable);
        if (declaration.isEmpty() || mentions.stream().anyMatch(Mentions::writes)) {
            return UNKNOWN;
        }
        TreePath path = declaration.get();
        VariableTree tree = (VariableTree) path.getLeaf();
        if (tree.getInitializer() != null) {
            return values(new TreePath(path, tree.getInitializer()));
        }
        if (path.getParentPath().getLeaf() instanceof MethodTree method) {
            return passed(
                    program.element(path.getParentPath()),
                    method.getParameters().indexOf(tree));
        }
        boolean unset = variable.getKind().isField() && !variable.getModifiers().contains(Modifier.FINAL);
        return switch (variable.asType().getKind()) {
            case BOOLEAN -> unset ? Set.of(false) : UNKNOWN;
            case INT -> unset ? Set.of(0) : UNKNOWN;
            default -> UNKNOWN;
        };
    }

    /** Returns what a helper's callers pass for one parameter. */
    private Set<Object> passed(Element helper, int index) {
        if (!(helper instanceof ExecutableElement method)
                || !isPlainHelper(method)
                || index < 0
                || (method.isVarArgs() && index == method.getParameters().size() - 1)) {
            return UNKNOWN;
        }
        Set<Object> all = new HashSet<>();
        for (TreePath mention : program.mentions().whenMarked(method)) {
            TreePath parent = mention.getParentPath();
            Set<Object> values = parent.getLeaf() instanceof MethodInvocationTree call
                            && call.getMethodSelect().equals(mention.getLeaf())
                    ? values(new TreePath(parent, call.getArguments().get(index)))
                    : UNKNOWN;
            all.addAll(values);
            if (values.isEmpty() || all.size() > MOST_VALUES) {
                return UNKNOWN;
            }
        }
        return all;
    }

    private Set<Object> returned(Element helper) {
        TreePath path = program.declaration(helper).orElseThrow();
        MethodTree method = (MethodTree) path.getLeaf();
        return method.getBody() != null
                        && method.getBody().getStatements().size() == 1
                        && method.getBody().getStatements().get(0) instanceof ReturnTree exit
                        && exit.getExpression() != null
                ? values(new TreePath(path, exit.getExpression()))
                : UNKNOWN;
    }

    /** The tests cannot call such a method, and nothing can override it. */
    private boolean isPlainHelper(ExecutableElement method) {
        Set<Modifier> modifiers = method.getModifiers();
        return method.getKind() == ElementKind.METHOD
                && !program.isCalledByTests(method)
                && (modifiers.contains(Modifier.STATIC) || modifiers.contains(Modifier.PRIVATE));
    }

    /** Applies an operation to every choice of its operands' values. */
    private Set<Object> combine(
            TreePath path, List<ExpressionTree> operands, Function<List<Object>, Optional<?>> operation) {
        List<List<Object>> choices = List.of(List.of());
        for (ExpressionTree operand : operands) {
            List<List<Object>> longer = new ArrayList<>();
            for (Object value : values(new TreePath(path, operand))) {
                for (List<Object> choice : choices) {
                    List<Object> more = new ArrayList<>(choice);
                    more.add(value);
                    longer.add(more);
                }
            }
            if (longer.isEmpty() || longer.size() > MOST_VALUES) {
                return UNKNOWN;
            }
            choices = longer;
        }
        List<Optional<?>> results = choices.stream().map(operation).toList();
        return results.stream().allMatch(Optional::isPresent)
                ? Set.copyOf(results.stream().<Object>map(Optional::orElseThrow).toList())
                : UNKNOWN;
    }
}
