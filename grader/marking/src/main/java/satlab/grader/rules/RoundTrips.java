package satlab.grader.rules;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import satlab.grader.course.Exercise;
import satlab.grader.course.Rule;

/**
 * Finds round trips by running an exercise on {@link Origin}s in place of values. A helper is run once for each set of
 * origins that it is called with, so that what one caller passes is not held against another.
 */
final class RoundTrips extends LiveCode<Origin> {
    private static final Set<String> GROWS = Set.of("add", "put", "addAll", "union");
    private static final Set<String> LENGTHENS = Set.of("append", "prepend", "push", "enqueue", "insert");
    private static final Pattern FILLS =
            Pattern.compile("(?:add|offer)(?:First|Last)?|push|put(?:IfAbsent)?|set|accept");
    private static final Pattern TAKES = Pattern.compile("next(?:Int)?|pop|(?:poll|remove)(?:First|Last)?|get");
    private static final Pattern WALKS = Pattern.compile("forEach(?:Ordered|Remaining|WithIndex)?|peek");

    private final List<Finding> findings;
    private final Map<Call, Result> results;
    private final Map<Element, Origin> fields;
    private final Map<Element, Origin> variables = new HashMap<>();

    /** For each variable that holds one element after another, the origin of the collection that they come from. */
    private final Map<Element, Origin> cursors = new HashMap<>();

    /** The variables that were there when the innermost loop began. */
    private Set<Element> beforeLoop = Set.of();

    private Origin cursorSeen = Origin.OTHER;
    private Origin returned = Origin.OTHER;

    /**
     * What is known of an expression.
     *
     * @param cursor the origin of the collection from whose current element it was made
     */
    private record Value(Origin origin, Origin cursor) {}

    private record Call(Element declaration, List<Value> arguments) {}

    /** What a helper returns, and what its parameters hold afterwards, since it may fill them. */
    private record Result(Origin returned, List<Origin> parameters) {}

    private RoundTrips(
            Program program, List<Finding> findings, Map<Call, Result> results, Map<Element, Origin> fields) {
        super(program);
        this.findings = findings;
        this.results = results;
        this.fields = fields;
    }

    static List<Finding> in(Program program, Exercise exercise, ExecutableElement method) {
        // A set of numbers may be literals, variables or nodes. Only the course's own name for it tells which.
        List<Value> arguments = exercise.file().api().stream()
                .filter(given -> method.getSimpleName().contentEquals(given.getName()))
                .limit(1)
                .map(Method::getParameters)
                .flatMap(Arrays::stream)
                .map(parameter -> parameter.getName().equals("interpretation") ? Origin.SET : Origin.OTHER)
                .map(origin -> new Value(origin, Origin.OTHER))
                .toList();
        RoundTrips search = new RoundTrips(program, new ArrayList<>(), new HashMap<>(), new HashMap<>());
        search.run(method, arguments);
        return search.findings;
    }

    private Result run(Element declaration, List<Value> arguments) {
        Call call = new Call(declaration, arguments);
        if (results.putIfAbsent(call, new Result(Origin.OTHER, List.of())) == null) {
            RoundTrips callee = new RoundTrips(program, findings, results, fields);
            List<? extends Element> parameters = declaration instanceof ExecutableElement method && !method.isVarArgs()
                    ? method.getParameters()
                    : List.of();
            for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
                callee.variables.put(parameters.get(i), arguments.get(i).origin());
                callee.cursors.put(parameters.get(i), arguments.get(i).cursor());
            }
            callee.scan(program.declaration(declaration).orElseThrow(), null);
            results.put(
                    call,
                    new Result(
                            callee.returned,
                            parameters.stream().map(callee::held).toList()));
        }
        return results.get(call);
    }

    @Override
    public Origin scan(Tree tree, Void unused) {
        if (tree == null || isDead(tree)) {
            return Origin.OTHER;
        }
        Set<Element> outer = beforeLoop;
        if (Body.LOOPS.contains(tree.getKind())) {
            beforeLoop = new HashSet<>(variables.keySet());
        }
        Origin origin = super.scan(tree, null);
        beforeLoop = outer;
        if (tree instanceof ExpressionTree && origin != Origin.COPIED && shapes.isFormula(typeOf(tree))) {
            return Origin.SET;
        }
        return origin == null ? Origin.OTHER : origin;
    }

    @Override
    public Origin reduce(Origin one, Origin other) {
        return Origin.OTHER;
    }

    @Override
    Origin either(Origin one, Origin other) {
        return one.or(other);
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
        return held(variable);
    }

    @Override
    public Origin visitMemberSelect(MemberSelectTree select, Void unused) {
        scan(select.getExpression(), null);
        return Origin.OTHER;
    }

    @Override
    public Origin visitArrayAccess(ArrayAccessTree access, Void unused) {
        take(access.getExpression(), scan(access.getExpression(), null), List.of(access.getIndex()));
        scan(access.getIndex(), null);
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
    public Origin visitVariable(VariableTree variable, Void unused) {
        if (variable.getInitializer() != null) {
            Value value = value(variable.getInitializer());
            variables.put(elementOf(variable), value.origin());
            cursors.put(elementOf(variable), value.cursor());
        }
        return Origin.OTHER;
    }

    @Override
    public Origin visitAssignment(AssignmentTree assignment, Void unused) {
        Value value = value(assignment.getExpression());
        if (assignment.getVariable() instanceof IdentifierTree name) {
            variables.put(elementOf(name), value.origin());
        } else if (assignment.getVariable() instanceof ArrayAccessTree slot
                && !(slot.getIndex() instanceof LiteralTree)) {
            fill(slot.getExpression(), value.cursor());
        }
        return value.origin();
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
        cursors.put(elementOf(loop.getVariable()), scan(loop.getExpression(), null));
        scan(loop.getStatement(), null);
        return Origin.OTHER;
    }

    @Override
    public Origin visitMemberReference(MemberReferenceTree reference, Void unused) {
        Origin qualifier = scan(reference.getQualifierExpression(), null);
        Element method = elementOf(reference);
        if (isHelper(method)) {
            return run(method, List.of()).returned();
        }
        return isLiterals(method) ? Origin.SET : reference.getName().contentEquals("next") ? qualifier : Origin.OTHER;
    }

    @Override
    public Origin visitNewClass(NewClassTree creation, Void unused) {
        scan(creation.getClassBody(), null);
        return call(creation, Origin.OTHER, values(creation.getArguments()), creation.getArguments());
    }

    @Override
    public Origin visitMethodInvocation(MethodInvocationTree call, Void unused) {
        if (!(call.getMethodSelect() instanceof MemberSelectTree select)) {
            return call(call, Origin.OTHER, values(call.getArguments()), call.getArguments());
        }
        ExpressionTree target = select.getExpression();
        Origin receiver = scan(target, null);
        String name = select.getIdentifier().toString();
        List<? extends ExpressionTree> operands = call.getArguments();
        if (WALKS.matcher(name).matches() && operands.size() == 1) {
            walk(receiver, operands.get(0));
        } else if (TAKES.matcher(name).matches()) {
            take(target, receiver, operands);
        }
        List<Value> arguments = values(operands);
        boolean all = name.equals("addAll") || name.equals("putAll");
        // Collections.addAll(list, ...) names what it fills first.
        boolean helper = all && operands.size() > 1 && !shapes.isFilledInPlace(typeOf(target));
        if (all || FILLS.matcher(name).matches()) {
            for (Value argument : arguments.subList(helper ? 1 : 0, arguments.size())) {
                fill(
                        helper ? operands.get(0) : target,
                        all ? argument.origin().or(argument.cursor()) : argument.cursor());
            }
        }
        return call(call, receiver, arguments, operands);
    }

    /** Hands the elements of a collection to a {@code forEach}'s action. */
    private void walk(Origin collection, ExpressionTree action) {
        if (action instanceof LambdaExpressionTree lambda) {
            lambda.getParameters().forEach(parameter -> cursors.put(elementOf(parameter), collection));
        } else if (action instanceof MemberReferenceTree reference
                && FILLS.matcher(reference.getName()).matches()) {
            fill(reference.getQualifierExpression(), collection);
        }
    }

    /** A loop that takes an element at each turn runs over the collection. One that looks at a fixed place does not. */
    private void take(ExpressionTree from, Origin collection, List<? extends ExpressionTree> place) {
        if (from instanceof IdentifierTree
                && beforeLoop.contains(elementOf(from))
                && (collection.isListed() || shapes.isIterator(typeOf(from)))
                && place.stream().noneMatch(LiteralTree.class::isInstance)) {
            cursorSeen = cursorSeen.or(collection);
        }
    }

    /** Records that an array or a JDK collection gets the elements of another collection. */
    private void fill(ExpressionTree target, Origin source) {
        TypeMirror type = typeOf(target);
        if (!shapes.isFilledInPlace(type)) {
            return;
        }
        if (shapes.isSequence(type)) {
            gain(target, source.listed(true));
        } else if (source.isListed()) {
            report(source);
        } else {
            gain(target, source.copied());
        }
    }

    private void gain(ExpressionTree target, Origin origin) {
        if (target instanceof IdentifierTree && elementOf(target) instanceof VariableElement variable) {
            (variable.getKind().isField() ? fields : variables).merge(variable, origin, Origin::or);
        }
    }

    private Origin held(Element variable) {
        return variables.getOrDefault(variable, Origin.OTHER).or(fields.getOrDefault(variable, Origin.OTHER));
    }

    private List<Value> values(List<? extends ExpressionTree> operands) {
        return operands.stream().map(this::value).toList();
    }

    private Value value(ExpressionTree expression) {
        Origin seenBefore = cursorSeen;
        cursorSeen = Origin.OTHER;
        Origin origin = scan(expression, null);
        Value value = new Value(origin, cursorSeen);
        cursorSeen = seenBefore.or(cursorSeen);
        return value;
    }

    /** Only a helper that is handed something to fill is told which of its arguments are elements. */
    private Origin callHelper(Element helper, List<Value> arguments, List<? extends ExpressionTree> operands) {
        boolean mayFill = operands.stream().anyMatch(operand -> shapes.isFilledInPlace(typeOf(operand)));
        Result result = run(
                helper,
                arguments.stream()
                        .map(argument -> mayFill ? argument : new Value(argument.origin(), Origin.OTHER))
                        .toList());
        for (int i = 0; i < Math.min(operands.size(), result.parameters().size()); i++) {
            if (shapes.isFilledInPlace(typeOf(operands.get(i)))) {
                gain(operands.get(i), result.parameters().get(i));
            }
        }
        return result.returned();
    }

    private Origin call(
            ExpressionTree tree, Origin receiver, List<Value> values, List<? extends ExpressionTree> operands) {
        List<Origin> arguments = values.stream().map(Value::origin).toList();
        Origin cursor = values.stream().map(Value::cursor).reduce(Origin.OTHER, Origin::or);
        Element method = elementOf(tree);
        TypeMirror result = typeOf(tree);
        if (isHelper(method)) {
            return callHelper(method, values, operands);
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
        if (LENGTHENS.contains(name) && cursor == Origin.SET && shapes.holdsLiteralsOrClauses(result)) {
            return Origin.LISTED;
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
        if (sequence == Origin.COPIED) {
            reason = "a clause, formula or interpretation goes through a java.util set or map, and back";
        }
        findings.add(new Finding(Rule.NO_ROUND_TRIP, program.place(getCurrentPath()), reason, sure));
    }

    private static Tree last(List<? extends Tree> trees) {
        return trees.get(trees.size() - 1);
    }
}
