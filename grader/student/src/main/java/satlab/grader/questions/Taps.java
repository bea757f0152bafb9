package satlab.grader.questions;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Finds the intermediate values of an excerpt, and the edits that record them. While it scans, it carries the name of
 * the variable that says which turn of a lambda or loop this is.
 */
final class Taps extends TreeScanner<Void, String> {
    private static final int LONGEST_EXPRESSION = 90;

    // What these return is plain from the input.
    private static final Set<String> PLAIN = Set.of(
            "literals",
            "formula",
            "action",
            "assumed",
            "head",
            "get",
            "reverse",
            "toList",
            "iterator",
            "keySet",
            "nodes",
            "edges",
            "of",
            "empty",
            "baseFormula",
            "extendFormula",
            "promote",
            "complement",
            "size");

    // These only print or check, or take a lambda that returns nothing.
    private static final Set<String> ASIDES = Set.of(
            "println",
            "print",
            "printf",
            "format",
            "fine",
            "info",
            "log",
            "debug",
            "requireNonNull",
            "forEach",
            "peek");

    // The type of a lambda's body is inferred along with most calls, and wrapping the body can upset that.
    private static final Set<String> TAKE_PLAIN_LAMBDAS = Set.of(
            "exists",
            "forAll",
            "find",
            "filter",
            "reject",
            "filterKeys",
            "rejectKeys",
            "count",
            "indexWhere",
            "takeWhile",
            "takeUntil",
            "foldLeft",
            "scanLeft",
            "mapKeys");

    private final List<Tap> taps = new ArrayList<>();
    private final List<Edit> edits = new ArrayList<>();
    private Member member;

    /**
     * A value that can be recorded.
     *
     * @param what the variable or expression that has it
     * @param turn the variable that tells its turns apart, or empty
     */
    record Tap(String what, int line, String turn) {}

    Taps(Excerpt excerpt) {
        for (Member editable : excerpt.editable()) {
            member = editable;
            scan(((MethodTree) editable.tree()).getBody(), "");
        }
    }

    Tap get(int number) {
        return taps.get(number);
    }

    /** Returns the insertions. Those at one place are in the order in which they must stand. */
    List<Edit> edits() {
        return edits;
    }

    static String nameOf(MethodInvocationTree call) {
        Tree select = call.getMethodSelect();
        return (select instanceof MemberSelectTree qualified ? qualified.getIdentifier() : select).toString();
    }

    static boolean isAside(MethodInvocationTree call) {
        return ASIDES.contains(nameOf(call));
    }

    @Override
    public Void visitClass(ClassTree local, String turn) {
        return null;
    }

    @Override
    public Void visitBlock(BlockTree block, String turn) {
        for (StatementTree statement : block.getStatements()) {
            scan(statement, turn);
            if (statement instanceof VariableTree variable
                    && isComputed(variable.getInitializer())
                    && member.text(variable).endsWith(";")) {
                String name = variable.getName().toString();
                insert(member.end(variable), " " + opening(name, variable, turn) + name + ");");
            }
        }
        return null;
    }

    @Override
    public Void visitEnhancedForLoop(EnhancedForLoopTree loop, String turn) {
        scan(loop.getExpression(), turn);
        return scan(loop.getStatement(), loop.getVariable().getName().toString());
    }

    @Override
    public Void visitLambdaExpression(LambdaExpressionTree lambda, String turn) {
        return scan(lambda.getBody(), turnOf(lambda, turn));
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, String turn) {
        if (isAside(call)) {
            return null;
        }
        if (call.getMethodSelect() instanceof MemberSelectTree select) {
            Tree receiver = select.getExpression();
            wrap(receiver, turn, receiver instanceof MethodInvocationTree && isComputed(receiver));
        }
        for (ExpressionTree argument : call.getArguments()) {
            if (argument instanceof LambdaExpressionTree lambda && TAKE_PLAIN_LAMBDAS.contains(nameOf(call))) {
                Tree body = lambda.getBody();
                wrap(body, turnOf(lambda, turn), body instanceof ExpressionTree && isComputed(body));
            } else {
                scan(argument, turn);
            }
        }
        return null;
    }

    private static String turnOf(LambdaExpressionTree lambda, String outer) {
        List<? extends VariableTree> parameters = lambda.getParameters();
        return parameters.isEmpty()
                ? outer
                : parameters.get(parameters.size() - 1).getName().toString();
    }

    private static boolean isComputed(Tree value) {
        return value != null
                && !(value instanceof LiteralTree)
                && !(value instanceof LambdaExpressionTree)
                && !(value instanceof MethodInvocationTree call && PLAIN.contains(nameOf(call)));
    }

    private void wrap(Tree expression, String turn, boolean wanted) {
        String text = member.text(expression).replaceAll("\\s*\n\\s*\\.", ".").replaceAll("\\s+", " ");
        boolean tapped = wanted && text.length() <= LONGEST_EXPRESSION && !text.contains("//");
        if (tapped) {
            insert(member.start(expression), opening(text, expression, turn));
        }
        scan(expression, turn);
        if (tapped) {
            insert(member.end(expression), ")");
        }
    }

    private String opening(String what, Tree tree, String turn) {
        taps.add(new Tap(what, member.line(member.start(tree)), turn));
        return Lab.SWITCH + ".see(" + (taps.size() - 1) + ", " + (turn.isEmpty() ? "0" : turn) + ", ";
    }

    private void insert(int at, String text) {
        edits.add(Edit.insert(member.file(), at, text));
    }
}
