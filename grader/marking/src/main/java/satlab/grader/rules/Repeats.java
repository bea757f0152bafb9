package satlab.grader.rules;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import satlab.grader.verdict.Place;

/** Finds the loops of one declaration, and the calls that it makes for each element of something. */
final class Repeats extends TreePathScanner<Void, String> {
    private static final Pattern VISITS_ALL = Pattern.compile("(?:flatM|m)ap\\w*|bimap|filter\\w*|reject\\w*|count|"
            + "fold\\w*|reduce\\w*|scan\\w*|forEach\\w*|partition|groupBy|zipWith|to(?:Sorted)?Map");
    private static final Pattern MAY_STOP =
            Pattern.compile("exists|forAll|find\\w*|indexWhere\\w*|(?:take|drop)(?:While|Until)|\\w+Match");
    private static final String EACH_TURN = "on every turn of its loop";

    final List<Insight.Loop> loops = new ArrayList<>();
    final List<Insight.Repeat> calls = new ArrayList<>();
    private final Program program;

    private Repeats(Program program) {
        this.program = program;
    }

    static Repeats in(Program program, TreePath declaration) {
        Repeats repeats = new Repeats(program);
        repeats.scan(declaration, "");
        return repeats;
    }

    @Override
    public Void visitWhileLoop(WhileLoopTree loop, String when) {
        note(loop.getCondition(), loop.getStatement());
        return super.visitWhileLoop(loop, EACH_TURN);
    }

    @Override
    public Void visitDoWhileLoop(DoWhileLoopTree loop, String when) {
        note(null, loop.getStatement());
        return super.visitDoWhileLoop(loop, EACH_TURN);
    }

    @Override
    public Void visitForLoop(ForLoopTree loop, String when) {
        note(loop.getCondition(), loop.getStatement());
        scan(loop.getInitializer(), when);
        scan(loop.getCondition(), EACH_TURN);
        return scan(loop.getStatement(), EACH_TURN);
    }

    @Override
    public Void visitEnhancedForLoop(EnhancedForLoopTree loop, String when) {
        scan(loop.getExpression(), when);
        return scan(loop.getStatement(), each(loop.getExpression(), loop.getVariable()));
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, String when) {
        String name = call.getMethodSelect() instanceof MemberSelectTree select
                ? select.getIdentifier().toString()
                : call.getMethodSelect().toString();
        add(name, when);
        scan(call.getMethodSelect(), when);
        for (ExpressionTree argument : call.getArguments()) {
            if (argument instanceof LambdaExpressionTree lambda) {
                scan(lambda, inside(call, name, lambda.getParameters()).orElse(when));
            } else if (argument instanceof MemberReferenceTree reference) {
                // It has no line of its own in a stack trace.
                add(reference.getName().toString(), inside(call, name, "").orElse(when));
            } else {
                scan(argument, when);
            }
        }
        return null;
    }

    private Optional<String> inside(MethodInvocationTree call, String name, Object parameters) {
        boolean all = VISITS_ALL.matcher(name).matches();
        return (all || MAY_STOP.matcher(name).matches())
                        && call.getMethodSelect() instanceof MemberSelectTree select
                        && program.shapes().isTraversable(typeOf(select.getExpression()))
                ? Optional.of(each(select.getExpression(), parameters) + (all ? "" : " that it tries"))
                : Optional.empty();
    }

    /** Only the student's own names tell what kind of number an {@code Integer} is. */
    private String each(ExpressionTree collection, Object variables) {
        String noun = "element";
        if (typeOf(collection) instanceof DeclaredType type
                && !type.getTypeArguments().isEmpty()
                && type.getTypeArguments().get(0) instanceof DeclaredType element) {
            String name = element.asElement().getSimpleName().toString();
            if (program.shapes().isBox(element)) {
                String names = (variables + " " + collection).toLowerCase(Locale.ROOT);
                List<String> nouns = Stream.of("literal", "variable", "node")
                        .filter(names::contains)
                        .toList();
                noun = nouns.size() == 1 ? nouns.get(0) : "number";
            } else if (element.toString().startsWith("satlab.")) {
                noun = name.toLowerCase(Locale.ROOT);
            }
        }
        return "once for each " + noun;
    }

    private void add(String callee, String when) {
        if (!when.isEmpty()) {
            calls.add(new Insight.Repeat(program.place(getCurrentPath()), callee, when));
        }
    }

    private void note(ExpressionTree condition, StatementTree body) {
        boolean tested = condition != null && !program.constants().isFixed(new TreePath(getCurrentPath(), condition));
        Tree first = body instanceof BlockTree block && !block.getStatements().isEmpty()
                ? block.getStatements().get(0)
                : body;
        Place place = program.place(getCurrentPath());
        loops.add(new Insight.Loop(place, tested ? place : program.place(new TreePath(getCurrentPath(), first))));
    }

    private TypeMirror typeOf(Tree tree) {
        return program.type(new TreePath(getCurrentPath(), tree));
    }
}
