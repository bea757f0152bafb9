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
import satlab.grader.course.Rubric;
import satlab.grader.course.Stage;
import satlab.grader.course.StageFile;
import satlab.grader.source.JavaText;

/** Turns a solved stage file into the students' one. It keeps only what it knows to be the course's. */
final class Stubber {
    private static final Pattern IMPORTS = Pattern.compile("(?m)(?:^import [^\\n]+\\n+)++");

    private final StageFile file;
    private final Stage stage;
    private final String solved;
    private final Rubric rubric;
    private final RuleLines rules;
    private final Set<Needs.Member> given;
    private final boolean answered;
    private final Parsed parsed;
    private final List<Secret> secrets = new ArrayList<>();
    private final Set<String> met = new HashSet<>();

    /** A stage file with its solution taken out. */
    record Stubbed(String text, List<Secret> secrets) {}

    /**
     * Takes the file's text with its model answer.
     *
     * @param given what students get solved, though the rubric skips it or it is private
     * @param answered whether the exercises that are set keep their answers too
     */
    Stubber(StageFile file, String solved, Rubric rubric, Set<Needs.Member> given, boolean answered) {
        this.file = file;
        this.stage = Catalogue.stage(file.stage());
        this.solved = solved;
        this.rubric = rubric;
        this.rules = new RuleLines(rubric, stage);
        this.given = given;
        this.answered = answered;
        this.parsed = Parsed.of(file.path(), solved);
    }

    Stubbed stub() {
        ClassTree type = parsed.onlyClass();
        int kept = JavaText.code(solved).indexOf('{', parsed.end(type.getModifiers())) + 1;
        StringBuilder text = new StringBuilder(rules.inClass(solved.substring(0, parsed.start(type))))
                .append(solved, parsed.start(type), kept);
        for (Tree member : type.getMembers()) {
            // A member owns the comments before it, and they go where it goes.
            String lead = solved.substring(kept, Math.max(kept, parsed.start(member)));
            String spaced = text.charAt(text.length() - 1) == '{' ? lead.replaceFirst("^\\n+", "\n") : lead;
            text.append(exported(member, spaced));
            kept = parsed.end(member);
        }
        for (Exercise exercise : stage.exercises()) {
            for (String method : exercise.file().equals(file) ? exercise.methods() : List.<String>of()) {
                if (!met.contains(method)) {
                    throw new BadInput(file.path() + ": the exercise " + exercise.name()
                            + " has no stub, because there is no public method " + method);
                }
            }
        }
        text.append("\n}\n");
        return new Stubbed(answered ? text.toString() : withImports(text.toString()), secrets);
    }

    /** Returns a member with its comments as students get it, which may be nothing. */
    private String exported(Tree member, String comments) {
        String code = parsed.text(member);
        boolean needed = given.contains(new Needs.Member(file, name(member)));
        if (member instanceof MethodTree method && method.getBody() != null) {
            Optional<Exercise> exercise = Catalogue.exerciseOf(file.className(), name(member));
            if (exercise.isPresent() && isPublic(member)) {
                met.add(name(member));
                if (rubric.sets(exercise.get())) {
                    return exercise(exercise.get(), method, comments);
                }
                String plain = RuleLines.withoutRules(comments);
                return needed ? Javadoc.prepend(plain, "    ", "Given: this is written for you.") + code : hide(member);
            }
            if (name(member).equals("<init>")
                    && method.getBody().getStatements().isEmpty()) {
                return comments + code;
            }
        }
        if (!isPublic(member)) {
            return answered || needed ? comments + code : hide(member);
        }
        if (!comments.matches("(?s).*/\\*\\*[\\s*]*Given\\b.*")) {
            throw new BadInput(
                    file.path(),
                    JavaText.lineAt(solved, parsed.start(member)),
                    name(member) + " is public but no exercise, so students would get it whole. Give it a line in"
                            + " rubric.yaml, with its points or {skip: true}; or make it private; or start its Javadoc"
                            + " with \"Given\"");
        }
        return comments + code;
    }

    private String exercise(Exercise exercise, MethodTree method, String comments) {
        String documented = exercise.methods().get(0).equals(name(method))
                ? rules.inMethod(comments, exercise)
                : RuleLines.withoutRules(comments);
        if (answered) {
            return documented + parsed.text(method);
        }
        hide(method);
        return documented + solved.substring(parsed.start(method), parsed.start(method.getBody()))
                + "{\n        // TODO\n        throw new Todo(\"" + exercise.name() + "\");\n    }";
    }

    private String hide(Tree member) {
        String declaration = parsed.text(member);
        if (!answered) {
            secrets.add(
                    member instanceof MethodTree method && method.getBody() != null
                            ? new Secret(
                                    file.simpleName() + "." + name(member), declaration, parsed.text(method.getBody()))
                            : new Secret("a private member of " + file.simpleName(), declaration, declaration));
        }
        return "";
    }

    private static String name(Tree member) {
        return member instanceof MethodTree method
                ? method.getName().toString()
                : member instanceof VariableTree field
                        ? field.getName().toString()
                        : member instanceof ClassTree type
                                ? type.getSimpleName().toString()
                                : "";
    }

    private static boolean isPublic(Tree member) {
        Set<Modifier> modifiers = member instanceof MethodTree method
                ? method.getModifiers().getFlags()
                : member instanceof VariableTree field
                        ? field.getModifiers().getFlags()
                        : member instanceof ClassTree type ? type.getModifiers().getFlags() : Set.of();
        return modifiers.contains(Modifier.PUBLIC);
    }

    /**
     * A beginner should not have to hunt for an import, so the model's stay. In an elective, choosing a library's types
     * is part of the work, so those that the stubs do not name are left out.
     */
    private String withImports(String text) {
        Matcher block = IMPORTS.matcher(text);
        boolean found = block.find();
        int from = found ? block.start() : text.indexOf('\n', text.indexOf("package ")) + 2;
        String rest = text.substring(found ? block.end() : from);
        boolean all = !stage.elective() || stage.number() == Stage.WARM_UP;
        Set<String> imports = new TreeSet<>();
        for (String line : found ? block.group().lines().toList() : List.<String>of()) {
            if (!line.isBlank() && (all || isUsed(line, rest) || line.startsWith("import satlab."))) {
                imports.add(line);
            }
        }
        if (!file.packageName().equals(Todo.class.getPackageName())) {
            imports.add("import " + Todo.class.getName() + ";");
        }
        return text.substring(0, from) + (imports.isEmpty() ? "" : String.join("\n", imports) + "\n\n") + rest;
    }

    /** Gives a text the imports of an earlier version of it, and of its own only those that it needs. */
    static String withImportsOf(String earlier, String text) {
        Matcher old = IMPORTS.matcher(earlier.replace("\r\n", "\n"));
        Matcher block = IMPORTS.matcher(text);
        if (!old.find() || !block.find()) {
            return text;
        }
        String rest = text.substring(block.end());
        Set<String> imports = new TreeSet<>(old.group().strip().lines().toList());
        block.group()
                .lines()
                .filter(line -> !line.isBlank() && isUsed(line, rest))
                .forEach(imports::add);
        return text.substring(0, block.start()) + String.join("\n", imports) + "\n\n" + rest;
    }

    private static boolean isUsed(String importLine, String source) {
        String name = "\\b" + Pattern.quote(importLine.replaceAll(".*\\.|;", "")) + "\\b";
        return importLine.endsWith("*;")
                || Pattern.compile(name).matcher(JavaText.code(source)).find()
                || Pattern.compile("@(?:link|linkplain|throws)\\s+" + name)
                        .matcher(source)
                        .find();
    }
}
