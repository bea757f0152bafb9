package satlab.logic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;
import satlab.logic.Lexer.Token;

/**
 * Reads formulas. Given.
 *
 * <p>From tightest to loosest the connectives are {@code ~ & | ==> <==>}. Implication groups to the right and the
 * others to the left. A chain of over 100 operands of {@code &}, {@code |} or {@code <==>} is first cut in halves,
 * which keeps its meaning and keeps its tree shallow, so that code which recurses on a formula of millions of operands
 * does not overflow the stack.
 */
public final class Parser {
    /** The deepest nesting of brackets, and of connectives, that is read. */
    public static final int MAX_DEPTH = 10_000;

    private static final int LONGEST_CHAIN = 100;
    private static final List<Connective> TIGHTEST_FIRST = List.of(Connective.values());

    private final Lexer lexer;
    private final ToIntFunction<String> numbering;
    private final List<Node> operands = new ArrayList<>();
    private final Deque<Group> outer = new ArrayDeque<>();
    private Group group = new Group(0, 0);

    private Parser(String text, ToIntFunction<String> numbering) {
        this.lexer = new Lexer(text);
        this.numbering = numbering;
    }

    /**
     * Reads one formula, in time linear in its length.
     *
     * @param numbering gives each atom's variable, or 0 to refuse the name; see {@link Atoms#number}
     * @throws SyntaxError at the first fault
     */
    public static Prop parse(String text, ToIntFunction<String> numbering) {
        return new Parser(text, numbering).formula();
    }

    private Prop formula() {
        while (true) {
            push(leaf());
            Token token = lexer.next();
            for (; token == Token.CLOSE; token = lexer.next()) {
                if (outer.isEmpty()) {
                    throw lexer.error(lexer.offset(), "this \")\" closes nothing");
                }
                Node bracketed = finish();
                group = outer.pop();
                push(bracketed);
            }
            if (token == Token.END) {
                if (!outer.isEmpty()) {
                    throw lexer.error(group.offset, "this \"(\" is never closed");
                }
                return finish().prop();
            }
            joinChains(TIGHTEST_FIRST.indexOf(connective(token)));
        }
    }

    private Connective connective(Token token) {
        return switch (token) {
            case AND -> Connective.AND;
            case OR -> Connective.OR;
            case IMPLIES -> Connective.IMPLIES;
            case IFF -> Connective.IFF;
            default -> throw lexer.expected("one of & | ==> <==>");
        };
    }

    /** Reads up to the next atom or constant, opening the brackets and counting the negations on the way. */
    private Node leaf() {
        while (true) {
            Token token = lexer.next();
            switch (token) {
                case NOT -> checkDepth(++group.negations);
                case OPEN -> {
                    outer.push(group);
                    checkDepth(outer.size());
                    group = new Group(lexer.offset(), operands.size());
                }
                case TRUE, FALSE -> {
                    return new Node(token == Token.TRUE ? Prop.TRUE : Prop.FALSE, 0);
                }
                case ATOM -> {
                    int number = numbering.applyAsInt(lexer.spelling());
                    if (number < 1) {
                        throw lexer.expected("a variable such as x1");
                    }
                    return new Node(new Prop.Variable(number), 0);
                }
                default -> throw lexer.expected("a formula");
            }
        }
    }

    private void push(Node operand) {
        Node node = operand;
        for (; group.negations > 0; group.negations--) {
            node = new Node(new Prop.Not(node.prop()), checkDepth(node.depth() + 1));
        }
        operands.add(node);
    }

    private Node finish() {
        joinChains(TIGHTEST_FIRST.size());
        return operands.remove(operands.size() - 1);
    }

    /** Ends the chains of the {@code count} tightest connectives, which leaves one operand in their place. */
    private void joinChains(int count) {
        for (int level = 0; level < count; level++) {
            List<Node> chain = operands.subList(group.chainStarts[level], operands.size());
            if (chain.size() > 1) {
                Node joined = join(TIGHTEST_FIRST.get(level), chain);
                chain.clear();
                operands.add(joined);
            }
        }
        Arrays.fill(group.chainStarts, 0, count, operands.size());
    }

    private Node join(Connective connective, List<Node> chain) {
        int size = chain.size();
        boolean rightwards = connective == Connective.IMPLIES;
        if (size > LONGEST_CHAIN && !rightwards) {
            Node firstHalf = join(connective, chain.subList(0, size / 2));
            return binary(connective, firstHalf, join(connective, chain.subList(size / 2, size)));
        }
        Node joined = chain.get(rightwards ? size - 1 : 0);
        for (int i = 1; i < size; i++) {
            joined = rightwards
                    ? binary(connective, chain.get(size - 1 - i), joined)
                    : binary(connective, joined, chain.get(i));
        }
        return joined;
    }

    private Node binary(Connective connective, Node left, Node right) {
        int depth = checkDepth(Math.max(left.depth(), right.depth()) + 1);
        return new Node(new Prop.Binary(connective, left.prop(), right.prop()), depth);
    }

    private int checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw lexer.error(lexer.offset(), "nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        return depth;
    }

    private record Node(Prop prop, int depth) {}

    /** What is read so far of the text inside one pair of brackets, or outside them all. */
    private static final class Group {
        final int offset;
        final int[] chainStarts = new int[TIGHTEST_FIRST.size()];
        int negations;

        Group(int offset, int firstOperand) {
            this.offset = offset;
            Arrays.fill(chainStarts, firstOperand);
        }
    }
}
