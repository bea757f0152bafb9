package satlab.suites.junit;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import satlab.formats.Text;
import satlab.grader.sandbox.CheckoutLoader;
import satlab.grader.verdict.CaseFailed;

/** Makes the error that a student reads: the input and their own frames, and nothing of the grader's. */
final class Explanation {
    private static final int MOST_FRAMES = 8;

    private Explanation() {}

    static AssertionError of(CaseFailed failed, Method test) {
        String printed = failed.failure().output().strip();
        Throwable cause = failed.getCause();
        return of(
                failed.getMessage() + (printed.isEmpty() ? "" : "\n  printed: " + printed.replace("\n", "\n    ")),
                cause == null ? new StackTraceElement[0] : cause.getStackTrace(),
                test);
    }

    /** The frames go into the message, which is all that Maven's summary shows. IDEs link them there too. */
    static AssertionError of(String message, StackTraceElement[] trace, Method test) {
        String frames = Stream.of(trace)
                .filter(frame -> frame.getLineNumber() > 0 && CheckoutLoader.isStudents(frame.getClassName()))
                .map(frame -> "\n  at %s.%s(%s:%d)"
                        .formatted(
                                frame.getClassName(),
                                frame.getMethodName(),
                                frame.getFileName(),
                                frame.getLineNumber()))
                .distinct()
                .limit(MOST_FRAMES)
                .collect(Collectors.joining());
        return at(test.getDeclaringClass(), test.getName(), message + frames);
    }

    static AssertionError at(Class<?> suite, String method, String message) {
        AssertionError error =
                new AssertionError(message.lines().map(Text::printable).collect(Collectors.joining("\n")));
        error.setStackTrace(new StackTraceElement[] {
            new StackTraceElement(suite.getName(), method, suite.getSimpleName() + ".java", firstLine(suite, method))
        });
        return error;
    }

    /** Maven prints the line, and an IDE jumps to it. Returns -1 if it is unknown. */
    private static int firstLine(Class<?> suite, String method) {
        ClassNode node = new ClassNode();
        try (InputStream bytes = suite.getResourceAsStream(suite.getSimpleName() + ".class")) {
            new ClassReader(bytes).accept(node, 0);
        } catch (IOException unreadable) {
            return -1;
        }
        return node.methods.stream()
                .filter(found -> found.name.equals(method))
                .flatMap(found -> Stream.of(found.instructions.toArray()))
                .filter(LineNumberNode.class::isInstance)
                .mapToInt(instruction -> ((LineNumberNode) instruction).line)
                .min()
                .orElse(-1);
    }
}
