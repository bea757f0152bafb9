package satlab.grader.rules;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rule;

/**
 * Finds round trips by running an exercise on {@link Origin}s in place of values. A helper is run once for each set of
 * origins that it is called with, so that what one caller passes is not held against another.
 */
final class RoundTrips extends LiveCode<Origin> {
    private static final Set<String> GROWS = Set.of("add", "put", "addAll", "union");

    private final List<Finding> findings;
    private final Map<Call, Origin> results;
    private final Map<Element, Origin> variables = new HashMap<>();

    /** For each loop variable, the origin of the sequence that it runs over. */
    private final Map<Element, Origin> cursors = new HashMap<>();

    private Origin cursorSeen = Origin.OTHER;
    private Origin returned = Origin.OTHER;

    private record Call(Element declaration, List<Origin> arguments) {}

    private RoundTrips(Program program, List<Finding> findings, Map<Call, Origin> results) {
        super(program);
        this.findings = findings;
        this.results = results;
    }

    static List<Finding> in(Program program, Exercise exercise, ExecutableElement method) {
        // A set of numbers may be literals, variables or nodes. Only the course's own name for it tells which.
        List<Origin> arguments = exercise.file().api().stream()
                .filter(given -> method.getSimpleName().contentEquals(given.getName()))
                .limit(1)
                .map(Method::getParameters)
                .flatMap(Arrays::stream)
                .map(parameter -> parameter.getName().equals("interpretation") ? Origin.SET : Origin.OTHER)
                .toList();
        RoundTrips search = new RoundTrips(program, new ArrayList<>(), new HashMap<>());
        search.run(method, arguments);
        return search.findings;
    }

    private Origin run(Element declaration, List<Origin> arguments) {
        Call call = new Call(declaration, arguments);
        if (results.putIfAbsent(call, Origin.OTHER) == null) {
            RoundTrips callee = new RoundTrips(program, findings, results);
            if (declaration instanceof ExecutableElement method && !method.isVarArgs()) {
                for (int i = 0;
                        i < Math.min(arguments.size(), method.getParameters().size());
                        i++) {
                    callee.variables.put(method.getParameters().get(i), arguments.get(i));
                }
            }
            callee.scan(program.declaration(declaration).orElseThrow(), null);
            results.put(call, callee.returned);
        }
        return results.get(call);
    }

    @Override
    public Origin scan(Tree tree, Void unused) {
        Origin origin = super.scan(tree, null);
        if (tree instanceof ExpressionTree && shapes.isFormula(typeOf(tree))) {
            return Origin.SET;
        }
        return origin == null ? Origin.OTHER : origin;
    }

    @Override
    public Origin reduce(Origin one, Origin other) {
        return Origin.OTHER;
    }

    @Override
    public Origin visitIdentifier(IdentifierTree name, Void unused) {
        Element variable = elementOf(name);
        cursorSeen = cursorSeen.or(cursors.getOrDefault(variable, Origin.OTHER));
        if (variable != null
                && variable.getKind().isField()
                && program.declaration(variable).isPresent()) {
            run(variable, List.of());
        }
        return variables.getOrDefault(variable, Origin.OTHER);
    }

    @Override
    public Origin visitMemberSelect(MemberSelectTree select, Void unused) {
        scan(select.getExpression(), null);
        return Origin.OTHER;
    }

    @Override
    public Origin visitParenthesized(ParenthesizedTree inner, Void unused) {
        return scan(inner.getExpression(), null);
    }

    @Override
    public Origin visitTypeCast(TypeCastTree cast, Void unused) {
        return scan(cast.getExpression(), null);
    }

    @Override
    public Origin visitConditionalExpression(ConditionalExpressionTree choice, Void unused) {
        scan(choice.getCondition(), null);
        return scan(choice.getTrueExpression(), null).or(scan(choice.getFalseExpression(), null));
    }

    @Override
    public Origin visitVariable(VariableTree variable, Void unused) {
        if (variable.getInitializer() != null) {
            variables.put(elementOf(variable), scan(variable.getInitializer(), null));
        }
        return Origin.OTHER;
    }

    @Override
    public Origin visitAssignment(AssignmentTree assignment, Void unused) {
        Origin origin = scan(assignment.getExpression(), null);
        if (assignment.getVariable() instanceof IdentifierTree name) {
            variables.put(elementOf(name), origin);
        }
        return origin;
    }

    @Override
    public Origin visitReturn(ReturnTree exit, Void unused) {
        Origin origin = scan(exit.getExpression(), null);
        returned = returned.or(origin);
        return Origin.OTHER;
    }

    @Override
    public Origin visitLambdaExpression(LambdaExpressionTree lambda, Void unused) {
        Origin outer = returned;
        returned = Origin.OTHER;
        Origin value = scan(lambda.getBody(), null);
        Origin result = lambda.getBody() instanceof ExpressionTree ? value : returned;
        returned = outer;
        return result;
    }

    @Override
    public Origin visitEnhancedForLoop(EnhancedForLoopTree loop, Void unused) {
        Origin sequence = scan(loop.getExpression(), null);
        cursors.put(elementOf(loop.getVariable()), sequence.isListed() ? sequence : Origin.OTHER);
        scan(loop.getStatement(), null);
        return Origin.OTHER;
    }

    @Override
    public Origin visitMemberReference(MemberReferenceTree reference, Void unused) {
        scan(reference.getQualifierExpression(), null);
        Element method = elementOf(reference);
        return isHelper(method) ? run(method, List.of()) : isLiterals(method) ? Origin.SET : Origin.OTHER;
    }

    @Override
    public Origin visitNewClass(NewClassTree creation, Void unused) {
        scan(creation.getClassBody(), null);
        return call(creation, Origin.OTHER, creation.getArguments());
    }

    @Override
    public Origin visitMethodInvocation(MethodInvocationTree call, Void unused) {
        Origin receiver = call.getMethodSelect() instanceof MemberSelectTree select
                ? scan(select.getExpression(), null)
                : Origin.OTHER;
        return call(call, receiver, call.getArguments());
    }

    private Origin call(ExpressionTree tree, Origin receiver, List<? extends ExpressionTree> operands) {
        Origin seenBefore = cursorSeen;
        cursorSeen = Origin.OTHER;
        List<Origin> arguments =
                operands.stream().map(operand -> scan(operand, null)).toList();
        Origin cursor = cursorSeen;
        cursorSeen = seenBefore.or(cursor);

        Element method = elementOf(tree);
        TypeMirror result = typeOf(tree);
        if (isHelper(method)) {
            return run(method, arguments);
        }
        if (isLiterals(method)) {
            return Origin.SET;
        }
        if (method == null || program.exerciseOf(method).isPresent()) {
            return shapes.isSetOrMap(result) ? Origin.LIKELY_SET : Origin.OTHER;
        }
        String name = method.getSimpleName().toString();
        if (GROWS.contains(name) && shapes.isSetOrMap(result) && cursor.isListed()) {
            report(cursor);
        }
        boolean spread = name.equals("of") && !operands.isEmpty() && shapes.isArray(typeOf(last(operands)));
        LibraryCall call =
                new LibraryCall(spread ? LibraryCall.OF_ARRAY : name, receiver, arguments, result, gathers(operands));
        call.builtFrom(shapes).ifPresent(this::report);
        return call.origin(shapes);
    }

    private boolean gathers(List<? extends ExpressionTree> operands) {
        if (operands.size() == 1) {
            Tree joiner = operands.get(0) instanceof LambdaExpressionTree lambda ? lambda.getBody() : operands.get(0);
            return GROWS.contains(nameOf(joiner));
        }
        return operands.size() > 1 && nameOf(operands.get(0)).equals("empty");
    }

    private String nameOf(Tree call) {
        return elementOf(call) instanceof ExecutableElement method
                ? method.getSimpleName().toString()
                : "";
    }

    private boolean isHelper(Element method) {
        return method != null
                && program.declaration(method).isPresent()
                && program.exerciseOf(method).isEmpty();
    }

    private boolean isLiterals(Element method) {
        return method != null
                && method.getSimpleName().contentEquals("literals")
                && shapes.isClause(method.getEnclosingElement().asType());
    }

    private void report(Origin sequence) {
        boolean sure = sequence == Origin.LISTED;
        String reason = "a set or map is built from a list, array or stream that " + (sure ? "was" : "may have been")
                + " made from a clause, formula or interpretation" + (sure ? "; leave out that conversion" : "");
        findings.add(new Finding(Rule.NO_ROUND_TRIP, program.place(getCurrentPath()), reason, sure));
    }

    private static Tree last(List<? extends Tree> trees) {
        return trees.get(trees.size() - 1);
    }
}
