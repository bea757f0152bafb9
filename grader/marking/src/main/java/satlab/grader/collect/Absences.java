package satlab.grader.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import satlab.grader.course.Catalogue;
import satlab.grader.course.StageFile;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Asks for a look when a stage file was not found, though something in the upload may be meant as that file. */
final class Absences {
    private Absences() {}

    static List<Note> of(Upload upload, List<SourceFile> found) {
        List<Note> notes = new ArrayList<>();
        for (StageFile file : Catalogue.files()) {
            if (found.stream().noneMatch(source -> source.className().equals(file.className()))) {
                upload.unreadNamed(file)
                        .or(() -> elsewhere(file, upload.candidates(), found))
                        .ifPresent(why -> notes.add(
                                Note.forReview("this file was not found, but " + why, new Place(file.fileName(), 0))));
            }
        }
        return notes;
    }

    private static Optional<String> elsewhere(StageFile file, List<Candidate> candidates, List<SourceFile> found) {
        // The electives' names, such as Trail and encode, are likely in a student's own classes too.
        if (!Catalogue.coreFiles().contains(file)) {
            return Optional.empty();
        }
        List<String> methods = Catalogue.exercises().stream()
                .filter(exercise -> exercise.file().equals(file))
                .flatMap(exercise -> exercise.methods().stream())
                .toList();
        for (Candidate candidate : candidates) {
            boolean marked = found.stream().anyMatch(source -> source.path().equals(candidate.path()));
            if (marked && candidate.outline().types().contains(file.simpleName())) {
                return Optional.of(candidate.path() + " holds its class beside another; each needs a file of its own");
            }
            if (!marked
                    && 2
                                    * methods.stream()
                                            .filter(name -> declares(candidate, name))
                                            .count()
                            > methods.size()) {
                return Optional.of(candidate.path() + " has its methods; the class must be named " + file.simpleName());
            }
        }
        return Optional.empty();
    }

    private static boolean declares(Candidate file, String method) {
        return file.text().contains(method)
                && Pattern.compile("(?<!void) " + method + " ?\\([^(){};]{1,300}+\\)\\s*+\\{")
                        .matcher(file.outline().code())
                        .find();
    }
}
