package satlab.grader.rules;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** Follows the value of an expression within its declaration, to see whether anything depends on it. */
final class Fates {
    /** What becomes of a value, from the least use to the most. */
    enum Fate {
        /** It is thrown away, or only printed. */
        DROPPED,
        /** It is part of what its method returns or its field holds, so it matters only if that does. */
        RETURNED,
        USED;

        boolean matters(boolean resultMatters) {
            return this == USED || (this == RETURNED && resultMatters);
        }
    }

    private final Program program;
    private final Map<Element, Fate> variables = new HashMap<>();

    Fates(Program program) {
        this.program = program;
    }

    /** A method that returns nothing is called for what it does, which counts as a use. */
    Fate of(TreePath expression) {
        if (program.element(expression) instanceof ExecutableElement method && returnsNothing(method)) {
            return prints(method) ? Fate.DROPPED : Fate.USED;
        }
        return ofValue(expression);
    }

    private Fate ofValue(TreePath value) {
        TreePath path = value.getParentPath();
        Tree parent = path.getLeaf();
        if (parent instanceof ExpressionStatementTree || parent instanceof AssertTree) {
            return Fate.DROPPED;
        } else if (parent instanceof VariableTree) {
            Element variable = program.element(path);
            return variable.getKind().isField() ? Fate.RETURNED : ofVariable(variable);
        } else if (parent instanceof AssignmentTree assignment) {
            Element variable = program.element(new TreePath(path, assignment.getVariable()));
            boolean local = variable != null && !variable.getKind().isField();
            return local && path.getParentPath().getLeaf() instanceof ExpressionStatementTree
                    ? ofVariable(variable)
                    : Fate.USED;
        } else if (parent instanceof ReturnTree) {
            return ofReturn(path);
        } else if (parent instanceof IfTree branch) {
            return isEmpty(branch.getThenStatement()) && isEmpty(branch.getElseStatement()) ? Fate.DROPPED : Fate.USED;
        } else if (parent instanceof BinaryTree
                && program.constants().truth(path).isPresent()) {
            return Fate.DROPPED;
        } else if (parent instanceof MethodInvocationTree) {
            return ofOperand(path);
        }
        return parent instanceof ExpressionTree ? ofValue(path) : Fate.USED;
    }

    /** A call may store its operands, unless it is to one of Vavr's immutable collections. */
    private Fate ofOperand(TreePath call) {
        if (!(program.element(call) instanceof ExecutableElement method)) {
            return Fate.USED;
        }
        String owner = method.getEnclosingElement().toString();
        boolean statement = call.getParentPath().getLeaf() instanceof ExpressionStatementTree;
        boolean pure = owner.startsWith("io.vavr.")
                || owner.startsWith("java.util.function.")
                || owner.equals("java.util.Objects")
                || program.exerciseOf(method).isPresent();
        return statement && !pure && !returnsNothing(method) && !prints(method) ? Fate.USED : of(call);
    }

    private Fate ofReturn(TreePath exit) {
        TreePath path = exit;
        while (!(path.getLeaf() instanceof MethodTree || path.getLeaf() instanceof LambdaExpressionTree)) {
            path = path.getParentPath();
        }
        return path.getLeaf() instanceof MethodTree ? Fate.RETURNED : ofValue(path);
    }

    private Fate ofVariable(Element variable) {
        // A variable that feeds itself is taken to be used: that never gives a false note.
        if (variables.putIfAbsent(variable, Fate.USED) == null) {
            variables.put(
                    variable,
                    program.mentions().of(variable).stream()
                            .filter(mention -> !Mentions.writes(mention))
                            .map(this::ofValue)
                            .max(Comparator.naturalOrder())
                            .orElse(Fate.DROPPED));
        }
        return variables.get(variable);
    }

    private static boolean returnsNothing(ExecutableElement method) {
        return method.getKind() == ElementKind.METHOD && method.getReturnType().getKind() == TypeKind.VOID;
    }

    private static boolean prints(ExecutableElement method) {
        return Flags.isLogger(method) || method.getEnclosingElement().toString().equals("java.io.PrintStream");
    }

    private static boolean isEmpty(Tree statement) {
        return statement == null
                || statement instanceof EmptyStatementTree
                || (statement instanceof BlockTree block
                        && block.getStatements().isEmpty());
    }
}
