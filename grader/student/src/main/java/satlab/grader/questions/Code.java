package satlab.grader.questions;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.source.SourceFile;

/** A submission's syntax. Names are followed by their spelling, since resolving them would cost a compilation. */
final class Code {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

    private final List<SourceFile> files;
    private final List<Member> members = new ArrayList<>();
    private final List<Member> helpers = new ArrayList<>();

    Code(List<SourceFile> files) {
        this.files = files;
        List<Source> sources = files.stream().map(Source::new).toList();
        JavacTask task = (JavacTask)
                JAVAC.getTask(Writer.nullWriter(), FILES, problem -> {}, List.of("-proc:none"), null, sources);
        try {
            int index = 0;
            for (CompilationUnitTree unit : task.parse()) {
                add(files.get(index++), unit, Trees.instance(task));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<SourceFile> files() {
        return files;
    }

    List<Member> members() {
        return members;
    }

    /** Tells whether a call could leave something behind for the next. */
    boolean remembers() {
        return members.stream()
                .anyMatch(member -> member.tree() instanceof VariableTree field
                        ? !field.getModifiers().getFlags().contains(Modifier.FINAL)
                                || !List.of("int", "boolean", "String", "Clause")
                                        .contains(String.valueOf(field.getType()))
                        : member.tree() instanceof ClassTree nested
                                && nested.getMembers().stream()
                                        .anyMatch(inner -> inner instanceof VariableTree field
                                                && field.getModifiers()
                                                        .getFlags()
                                                        .contains(Modifier.STATIC)));
    }

    /** Finds the methods of some exercises, and the student's helpers that those reach. */
    Excerpt excerpt(Iterable<String> exercises) {
        List<Member> reached = new ArrayList<>();
        for (String name : exercises) {
            Exercise exercise = Catalogue.exercise(name);
            members.stream()
                    .filter(member -> member.file().equals(exercise.file().fileName())
                            && exercise.methods().contains(member.name()))
                    .forEach(reached::add);
        }
        int own = reached.size();
        for (int i = 0; i < reached.size(); i++) {
            new References(reached.get(i), reached).scan(reached.get(i).tree(), null);
        }
        return Excerpt.of(reached.subList(0, own), reached.subList(own, reached.size()));
    }

    private void add(SourceFile file, CompilationUnitTree unit, Trees trees) {
        List<String> api = Catalogue.file(file.className()).stream()
                .flatMap(stageFile -> stageFile.api().stream())
                .map(Method::getName)
                .toList();
        for (Tree type : unit.getTypeDecls()) {
            for (Tree tree : type instanceof ClassTree declared ? declared.getMembers() : List.<Tree>of()) {
                Member member = new Member(file, unit, trees.getSourcePositions(), nameOf(tree), tree);
                if (!member.name().isEmpty() && member.end(tree) > member.start(tree) && member.start(tree) >= 0) {
                    members.add(member);
                    if (!api.contains(member.name())) {
                        helpers.add(member);
                    }
                }
            }
        }
    }

    private static String nameOf(Tree tree) {
        if (tree instanceof MethodTree method) {
            return method.getName().toString();
        } else if (tree instanceof VariableTree field) {
            return field.getName().toString();
        }
        return tree instanceof ClassTree nested ? nested.getSimpleName().toString() : "";
    }

    /** Adds the helpers that one member names. */
    private final class References extends TreeScanner<Void, Void> {
        private final Member from;
        private final List<Member> reached;
        private final List<Tree> called = new ArrayList<>();

        References(Member from, List<Member> reached) {
            this.from = from;
            this.reached = reached;
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
            called.add(call.getMethodSelect());
            return super.visitMethodInvocation(call, null);
        }

        @Override
        public Void visitIdentifier(IdentifierTree tree, Void unused) {
            String name = tree.getName().toString();
            String imports = from.unit().getImports().toString();
            follow(
                    name,
                    called.contains(tree),
                    helper -> helper.file().equals(from.file())
                            || imports.contains(helper.source().className() + "." + name)
                            || imports.contains(helper.source().className() + ".*"));
            return null;
        }

        @Override
        public Void visitMemberSelect(MemberSelectTree tree, Void unused) {
            follow(tree.getIdentifier().toString(), called.contains(tree), within(tree.getExpression()));
            return super.visitMemberSelect(tree, null);
        }

        @Override
        public Void visitMemberReference(MemberReferenceTree tree, Void unused) {
            follow(tree.getName().toString(), true, within(tree.getQualifierExpression()));
            return super.visitMemberReference(tree, null);
        }

        /** A qualifier names the helper's class, or else may be an object of a class that the member names. */
        private Predicate<Member> within(Tree qualifier) {
            String written = from.text(qualifier);
            return helper -> {
                String type = helper.file().replace(".java", "");
                return written.equals(type)
                        || (written.equals("this") && helper.file().equals(from.file()))
                        || (helper.tree() instanceof MethodTree method
                                && !method.getModifiers().getFlags().contains(Modifier.STATIC)
                                && from.text(from.tree()).contains(type));
            };
        }

        private void follow(String name, boolean method, Predicate<Member> inScope) {
            for (Member helper : helpers) {
                if (helper.name().equals(name)
                        && (helper.tree() instanceof MethodTree) == method
                        && !reached.contains(helper)
                        && inScope.test(helper)) {
                    reached.add(helper);
                }
            }
        }
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String text;

        Source(SourceFile file) {
            super(URI.create("memory:/Source.java"), JavaFileObject.Kind.SOURCE);
            text = file.text();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }
}
