package satlab.grader.collect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import satlab.formats.BadInput;
import satlab.grader.collect.Outline.Mention;
import satlab.grader.collect.Outline.Wildcard;
import satlab.grader.course.Catalogue;
import satlab.grader.course.Stage;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Picks the stage files and the helpers that they name, and puts each where the references to it resolve. */
final class Linker {
    /**
     * What is to be compiled.
     *
     * @param choices which copy of each class that is
     */
    record Linked(List<SourceFile> files, List<Choice> choices) {}

    private final List<Candidate> candidates;
    private final Map<String, List<Candidate>> byName = new HashMap<>();
    private final List<Unit> units = new ArrayList<>();
    private final List<Unit> unlinked = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<Note> notes;
    private int names;

    private Linker(List<Candidate> candidates, List<Note> notes) {
        this.candidates = candidates;
        this.notes = notes;
        for (Candidate candidate : candidates) {
            for (String name : candidate.mayDeclare()) {
                byName.computeIfAbsent(name, key -> new ArrayList<>()).add(candidate);
            }
        }
    }

    /** Returns the files to compile, and adds to {@code notes} what had to be mended. */
    static Linked link(List<Candidate> candidates, List<Note> notes) {
        Linker linker = new Linker(candidates, notes);
        // Stage by stage, so that an early stage's helper is not taken for a later stage's file of the same name.
        for (Stage stage : Catalogue.stages()) {
            stage.files().forEach(linker::findStageFile);
            while (!linker.unlinked.isEmpty()) {
                linker.resolveAll(linker.unlinked.remove(0));
            }
        }
        linker.units.forEach(linker::dropVacatedImports);
        GivenEdits edits = new GivenEdits(candidates, linker.units);
        notes.addAll(edits.notes());
        return new Linked(linker.units.stream().map(unit -> unit.source(edits)).toList(), linker.choices);
    }

    private void findStageFile(StageFile file) {
        String name = file.simpleName();
        List<Candidate> copies = byName.getOrDefault(name, List.of()).stream()
                .filter(copy -> !isPlaced(copy) && copy.outline().types().contains(name))
                .filter(copy -> copy.outline().packageName().equals(file.packageName())
                        || !Given.has(copy.outline().packageName(), name))
                .toList();
        if (copies.isEmpty()) {
            // The declaration itself may be what is broken, and the compiler will say how.
            copies = candidates.stream()
                    .filter(copy -> copy.fileName().equals(file.fileName()) && !isPlaced(copy))
                    .filter(copy -> !Given.has(copy.outline().packageName(), name)
                            || copy.outline().packageName().equals(file.packageName()))
                    .filter(copy -> copy.outline().code().contains("{"))
                    .filter(copy -> copy.outline().types().stream().noneMatch(Linker::isStageName))
                    .toList();
        }
        if (!copies.isEmpty()) {
            place(take(Copies.ofStage(file, copies, notes)), file.packageName(), name, name, file.stage());
        }
    }

    private Candidate take(Choice choice) {
        choices.add(choice);
        return choice.chosen();
    }

    private boolean isPlaced(Candidate file) {
        return units.stream().anyMatch(unit -> unit.file().equals(file));
    }

    private static boolean isStageName(String name) {
        return Catalogue.files().stream().anyMatch(file -> file.simpleName().equals(name));
    }

    private Unit place(Candidate file, String packageName, String declaredName, String name, int stage) {
        if (units.size() == Limits.COMPILED_FILES) {
            throw new BadInput(
                    "the stage files and their helpers are more than the limit of " + Limits.COMPILED_FILES + " files");
        }
        Unit unit = new Unit(file, packageName, declaredName, name, stage);
        units.add(unit);
        unlinked.add(unit);
        if (!name.equals(declaredName)) {
            note(unit, "this is " + file.path() + ", renamed because another class is called " + declaredName);
        } else if (!file.fileName().equals(name + ".java")) {
            note(unit, "found in " + file.path() + ", by the class that it declares");
        }
        notes.addAll(file.mends().notes(name + ".java"));
        if (unit.moved()) {
            String declared = file.outline().packageName();
            note(
                    unit,
                    (declared.isEmpty() ? "the package line is missing" : "the package line says " + declared)
                            + "; marked as package " + packageName);
        }
        return unit;
    }

    private void note(Unit unit, String text) {
        notes.add(new Note(text, new Place(unit.name() + ".java", 0), false));
    }

    private void resolveAll(Unit unit) {
        // What each name is to be written as. Imports come first, so a renamed import is known before its uses.
        Map<String, String> spellings = new HashMap<>();
        unit.outline().types().forEach(type -> spellings.put(type, unit.nameOf(type)));
        for (Mention mention : unit.outline().mentions()) {
            String written = Outline.qualify(mention.qualifier(), mention.name());
            String spelling = spellings.get(written);
            if (spelling == null) {
                if (++names > Limits.NAMES || unit.outline().wildcards().size() > Limits.WILDCARDS) {
                    throw new BadInput(unit.file().path() + ": past the limit of " + Limits.NAMES
                            + " names of classes in a submission, or of " + Limits.WILDCARDS
                            + " imports with * in a file");
                }
                spelling = mention.qualifier().isEmpty()
                        ? resolveSimple(unit, mention.name())
                        : resolveQualified(unit, mention);
                spellings.put(written, spelling);
                if (!spelling.equals(written) && unit.outline().settles(mention.name())) {
                    spellings.putIfAbsent(mention.name(), spelling.substring(spelling.lastIndexOf('.') + 1));
                }
            }
            if (!spelling.equals(written)) {
                unit.replace(mention.span(), spelling);
            }
        }
    }

    private String resolveQualified(Unit user, Mention mention) {
        String qualifier = mention.qualifier();
        String name = mention.name();
        String written = qualifier + "." + name;
        if (Given.isReserved(qualifier) || Given.has(qualifier, name)) {
            return written;
        }
        List<Candidate> all = declaring(name);
        List<Candidate> exact = inPackage(all, qualifier::equals);
        Optional<String> course = Given.courseType(name, user.stage());
        // A project moved under another package takes its copies of the given types along.
        if (course.isPresent()
                && (mention.inImport() || !exact.isEmpty())
                && (user.moved() || (isStageName(name) && exact.stream().anyMatch(this::isPlaced)))) {
            return course.get();
        }
        // "this.LIMIT" looks like a qualified name, but only an import can ask for a file from another package.
        List<Candidate> found = exact.isEmpty() && mention.inImport() && course.isEmpty() ? all : exact;
        if (found.isEmpty()) {
            return written;
        }
        Unit helper = helper(user, name, found, qualifier);
        return helper.packageName() + "." + helper.nameOf(name);
    }

    private String resolveSimple(Unit user, String name) {
        Outline outline = user.outline();
        if (outline.settles(name) || !(user.moved() || byName.containsKey(name))) {
            return name;
        }
        if (Given.has(user.packageName(), name)) {
            return name;
        }
        List<Candidate> all = declaring(name);
        List<String> opened = outline.wildcards().stream().map(Wildcard::owner).toList();
        List<Candidate> found = inPackage(all, user.packageName()::equals);
        boolean imported = Given.has("java.lang", name) || opened.stream().anyMatch(owner -> Given.has(owner, name));
        Optional<String> course = Given.courseType(name, user.stage());
        if (course.isPresent() && (found.isEmpty() || (user.moved() && isStageName(name)))) {
            if (!imported && (user.moved() || !inPackage(all, opened::contains).isEmpty())) {
                user.addImport(course.get());
            }
            return name;
        }
        String destination = user.packageName();
        found = found.isEmpty() ? inPackage(all, outline.packageName()::equals) : found;
        if (found.isEmpty() && !imported) {
            found = inPackage(all, opened::contains);
            destination = found.isEmpty() ? destination : found.get(0).outline().packageName();
            // A lower-case name is most often a variable's, which must not draw in a stranger's file.
            found = found.isEmpty() && Character.isUpperCase(name.charAt(0)) ? all : found;
        }
        if (found.isEmpty()) {
            return name;
        }
        Unit helper = helper(user, name, found, destination);
        boolean visible = helper.packageName().equals(user.packageName()) || opened.contains(helper.packageName());
        if (!visible) {
            user.addImport(helper.packageName() + "." + helper.nameOf(name));
        }
        return helper.nameOf(name);
    }

    /** Returns the student's files that declare a top-level type, without copies of the grader's own classes. */
    private List<Candidate> declaring(String name) {
        return byName.getOrDefault(name, List.of()).stream()
                .filter(file -> file.outline().types().contains(name))
                .filter(file -> isPlaced(file) || !isGiven(file.outline()))
                .toList();
    }

    private static boolean isGiven(Outline file) {
        return Given.isReserved(file.packageName()) || Given.has(file.packageName(), file.mainType());
    }

    private static List<Candidate> inPackage(List<Candidate> files, Predicate<String> wanted) {
        return files.stream()
                .filter(file -> wanted.test(file.outline().packageName()))
                .toList();
    }

    private Unit helper(Unit user, String name, List<Candidate> copies, String destination) {
        List<Unit> placed =
                units.stream().filter(unit -> copies.contains(unit.file())).toList();
        for (Unit unit : placed) {
            // Files that shared a package and have been parted may use what is not public, so each gets its own copy.
            boolean parted = unit.outline().packageName().equals(user.outline().packageName())
                    && !unit.packageName().equals(destination)
                    && !isStageName(unit.name());
            if (!parted) {
                return unit;
            }
        }
        Candidate chosen = placed.isEmpty()
                ? take(Copies.ofHelper(name, copies, user, notes))
                : placed.get(0).file();
        String declared = chosen.outline().mainType();
        // Reports know a file by its name alone, so a second Util becomes Util2.
        String unique = declared;
        for (int number = 2; isTaken(unique, destination) || (number > 2 && byName.containsKey(unique)); number++) {
            unique = declared + number;
        }
        return place(chosen, destination, declared, unique, user.stage());
    }

    private boolean isTaken(String name, String packageName) {
        return isStageName(name)
                || Given.has(packageName, name)
                || units.stream().anyMatch(unit -> unit.name().equals(name));
    }

    /** The compiler refuses {@code import old.*} once the files of {@code old} have been moved, or were not needed. */
    private void dropVacatedImports(Unit unit) {
        for (Wildcard wildcard : unit.outline().wildcards()) {
            String owner = wildcard.owner();
            boolean exists = Given.isReserved(owner)
                    || Catalogue.files().stream()
                            .anyMatch(file -> file.packageName().equals(owner))
                    || units.stream().anyMatch(other -> other.packageName().equals(owner));
            if (!exists && candidates.stream().anyMatch(file -> isStudents(file, owner))) {
                unit.replace(wildcard.span(), "");
            }
        }
    }

    private static boolean isStudents(Candidate file, String packageName) {
        return file.text().contains(packageName)
                && file.outline().packageName().equals(packageName)
                && !file.outline().types().isEmpty()
                && !isGiven(file.outline());
    }
}
