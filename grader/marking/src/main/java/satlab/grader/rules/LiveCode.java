package satlab.grader.rules;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Scans code, passing over branches that a constant turns off, such as {@code if (DEBUG)}. */
abstract class LiveCode<R> extends TreePathScanner<R, Void> {
    final Program program;
    final Shapes shapes;

    LiveCode(Program program) {
        this.program = program;
        this.shapes = program.shapes();
    }

    @Override
    public R visitIf(IfTree branch, Void unused) {
        Object condition = constant(branch.getCondition());
        if (condition instanceof Boolean taken) {
            return scan(taken ? branch.getThenStatement() : branch.getElseStatement(), null);
        }
        return super.visitIf(branch, null);
    }

    final Element elementOf(Tree tree) {
        return program.element(new TreePath(getCurrentPath(), tree));
    }

    final TypeMirror typeOf(Tree tree) {
        return program.type(new TreePath(getCurrentPath(), tree));
    }

    private Object constant(ExpressionTree condition) {
        if (condition instanceof ParenthesizedTree inner) {
            return constant(inner.getExpression());
        }
        if (condition instanceof LiteralTree literal) {
            return literal.getValue();
        }
        return elementOf(condition) instanceof VariableElement variable ? variable.getConstantValue() : null;
    }
}
