package satlab.grader.skeleton;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import satlab.formats.BadInput;
import satlab.formula.Todo;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Exercise;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;

/** Turns a solved stage file into the students' one. It keeps only what it knows to be the course's. */
final class Stubber {
    private static final Pattern IMPORTS = Pattern.compile("(?m)(?:^import [^\\n]+\\n+)++");

    private final StageFile file;
    private final String solved;
    private final Parsed parsed;
    private final List<Secret> secrets = new ArrayList<>();
    private final Set<String> stubbed = new HashSet<>();

    /** A stage file with its solution taken out. */
    record Stubbed(String text, List<Secret> secrets) {}

    private Stubber(StageFile file, String solved) {
        this.file = file;
        this.solved = solved;
        this.parsed = Parsed.of(file.path(), solved);
    }

    static Stubbed stub(StageFile file, String solved) {
        Stubber stubber = new Stubber(file, solved);
        return new Stubbed(stubber.withImports(stubber.stubClass()), stubber.secrets);
    }

    private String stubClass() {
        ClassTree type = parsed.onlyClass();
        int kept = JavaText.code(solved).indexOf('{', parsed.end(type.getModifiers())) + 1;
        StringBuilder text = new StringBuilder(solved.substring(0, kept));
        for (Tree member : type.getMembers()) {
            // A member owns the comments before it, and they go where it goes.
            int end = parsed.end(member);
            String lead = solved.substring(kept, Math.max(kept, parsed.start(member)));
            String spaced = text.charAt(text.length() - 1) == '{' ? lead.replaceFirst("^\\n+", "\n") : lead;
            exported(member, lead).ifPresent(code -> text.append(spaced).append(code));
            kept = end;
        }
        for (Exercise exercise : Catalogue.stage(file.stage()).exercises()) {
            for (String method : exercise.file().equals(file) ? exercise.methods() : List.<String>of()) {
                if (!stubbed.contains(method)) {
                    throw new BadInput(file.path() + ": the exercise " + exercise.name()
                            + " has no stub, because there is no public method " + method);
                }
            }
        }
        return text.append("\n}\n").toString();
    }

    private Optional<String> exported(Tree member, String comments) {
        String code = parsed.text(member);
        if (member instanceof MethodTree method && method.getBody() != null) {
            String name = method.getName().toString();
            Optional<Exercise> exercise = Catalogue.exerciseOf(file.className(), name);
            if (exercise.isPresent() && isPublic(member)) {
                stubbed.add(name);
                hide(member);
                String header = solved.substring(parsed.start(member), parsed.start(method.getBody()));
                return Optional.of(header + "{\n        // TODO\n        throw new Todo(\""
                        + exercise.get().name() + "\");\n    }");
            }
            if (name.equals("<init>") && method.getBody().getStatements().isEmpty()) {
                return Optional.of(code);
            }
        }
        if (!isPublic(member)) {
            hide(member);
            return Optional.empty();
        }
        if (!comments.matches("(?s).*/\\*\\*[\\s*]*Given\\b.*")) {
            throw new BadInput(
                    file.path(),
                    JavaText.lineAt(solved, parsed.start(member)),
                    "this public member is no exercise, so students would get it whole;"
                            + " make it private, or start its Javadoc with \"Given\"");
        }
        return Optional.of(code);
    }

    private void hide(Tree member) {
        String declaration = parsed.text(member);
        secrets.add(
                member instanceof MethodTree method && method.getBody() != null
                        ? new Secret(
                                file.simpleName() + "." + method.getName(), declaration, parsed.text(method.getBody()))
                        : new Secret("a private member of " + file.simpleName(), declaration, declaration));
    }

    private static boolean isPublic(Tree member) {
        Set<Modifier> modifiers = member instanceof MethodTree method
                ? method.getModifiers().getFlags()
                : member instanceof VariableTree field
                        ? field.getModifiers().getFlags()
                        : member instanceof ClassTree type ? type.getModifiers().getFlags() : Set.of();
        return modifiers.contains(Modifier.PUBLIC);
    }

    /** Keeps the imports that the stubs need: the others hint at the solution. */
    private String withImports(String text) {
        Matcher block = IMPORTS.matcher(text);
        boolean found = block.find();
        int from = found ? block.start() : text.indexOf('\n', text.indexOf("package ")) + 2;
        String rest = text.substring(found ? block.end() : from);
        String code = JavaText.code(rest);
        Set<String> imports = new TreeSet<>();
        for (String line : found ? block.group().lines().toList() : List.<String>of()) {
            String name = "\\b" + Pattern.quote(line.replaceAll(".*\\.|;", "")) + "\\b";
            boolean used = Pattern.compile(name).matcher(code).find()
                    || Pattern.compile("@(?:link|linkplain|throws)\\s+" + name)
                            .matcher(rest)
                            .find();
            if (!line.isBlank() && (used || line.endsWith("*;"))) {
                imports.add(line);
            }
        }
        if (!file.packageName().equals(Todo.class.getPackageName())) {
            imports.add("import " + Todo.class.getName() + ";");
        }
        return text.substring(0, from) + (imports.isEmpty() ? "" : String.join("\n", imports) + "\n\n") + rest;
    }
}
