package satlab.grader.rules;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** Scans code, passing over what cannot run during marking, such as all that follows {@code if (!DEBUG) return;}. */
abstract class LiveCode<R> extends TreePathScanner<R, Void> {
    private static final Set<Tree.Kind> JUMPS =
            EnumSet.of(Tree.Kind.RETURN, Tree.Kind.THROW, Tree.Kind.BREAK, Tree.Kind.CONTINUE, Tree.Kind.YIELD);

    final Program program;
    final Shapes shapes;

    LiveCode(Program program) {
        this.program = program;
        this.shapes = program.shapes();
    }

    @Override
    public R visitIf(IfTree branch, Void unused) {
        return choose(branch.getCondition(), branch.getThenStatement(), branch.getElseStatement());
    }

    @Override
    public R visitConditionalExpression(ConditionalExpressionTree choice, Void unused) {
        return choose(choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression());
    }

    @Override
    public R visitBinary(BinaryTree operation, Void unused) {
        Optional<Boolean> decider = Constants.decider(operation);
        if (decider.isEmpty()) {
            return super.visitBinary(operation, null);
        }
        if (!test(operation.getLeftOperand()).equals(decider)) {
            test(operation.getRightOperand());
        }
        return null;
    }

    @Override
    public R visitBlock(BlockTree block, Void unused) {
        for (StatementTree statement : block.getStatements()) {
            scan(statement, null);
            if (jumps(statement)) {
                break;
            }
        }
        return null;
    }

    /** Marking runs with assertions off. */
    @Override
    public R visitAssert(AssertTree assertion, Void unused) {
        return null;
    }

    /** Tells whether a child of the current tree is a loop that never turns, or a log message that is never made. */
    final boolean isDead(Tree tree) {
        if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
            return getCurrentPath().getLeaf() instanceof MethodInvocationTree call
                    && program.constants().isSilentLog(getCurrentPath(), call);
        }
        ExpressionTree condition = tree instanceof WhileLoopTree loop
                ? loop.getCondition()
                : tree instanceof ForLoopTree loop ? loop.getCondition() : null;
        return condition != null && !truth(condition).orElse(true);
    }

    /** Joins what the two sides of a choice give. */
    R either(R one, R other) {
        return null;
    }

    final TreePath pathTo(Tree tree) {
        return new TreePath(getCurrentPath(), tree);
    }

    final Element elementOf(Tree tree) {
        return program.element(pathTo(tree));
    }

    final TypeMirror typeOf(Tree tree) {
        return program.type(pathTo(tree));
    }

    private R choose(ExpressionTree condition, Tree yes, Tree no) {
        Optional<Boolean> taken = test(condition);
        return taken.isPresent() ? scan(taken.get() ? yes : no, null) : either(scan(yes, null), scan(no, null));
    }

    /** A switch that nothing assigns is not scanned, so it is no mutation even if it lacks {@code final}. */
    private Optional<Boolean> test(ExpressionTree condition) {
        if (!program.constants().isFixed(pathTo(condition))) {
            scan(condition, null);
        }
        return truth(condition);
    }

    private Optional<Boolean> truth(ExpressionTree condition) {
        return program.constants().truth(pathTo(condition));
    }

    private boolean jumps(StatementTree statement) {
        if (statement instanceof BlockTree block) {
            return block.getStatements().stream().anyMatch(this::jumps);
        }
        if (statement instanceof IfTree branch) {
            Optional<Boolean> taken = truth(branch.getCondition());
            return (taken.equals(Optional.of(false)) || jumps(branch.getThenStatement()))
                    && (taken.equals(Optional.of(true)) || jumps(branch.getElseStatement()));
        }
        return statement != null && JUMPS.contains(statement.getKind());
    }
}
