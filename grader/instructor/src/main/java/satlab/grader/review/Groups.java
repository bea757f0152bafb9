package satlab.grader.review;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import satlab.grader.classroom.adjust.Casebook.Task;
import satlab.grader.host.Digests;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.mark.Report;
import satlab.grader.report.view.Tone;
import satlab.grader.source.SourceFile;

/** The answers to each exercise, with equal ones together. Most are short, so being equal says nothing of copying. */
final class Groups {
    private static final int KEY_DIGITS = 12;

    private final Map<String, List<Group>> byExercise = new LinkedHashMap<>();

    /** One upload's answer, and how it fared. Equal answers fare differently if what they call differs. */
    record Member(Work work, Answer answer, Tone tone) {}

    /**
     * Equal answers.
     *
     * @param key changes with the members and their uploads, so that a comment reaches only what was shown
     * @param members the one that is shown comes first. It has the most lines, so any line of another is in it
     */
    record Group(String key, List<Member> members) {
        Member shown() {
            return members.get(0);
        }

        int students() {
            return members.stream()
                    .mapToInt(member -> member.work.members().size())
                    .sum();
        }
    }

    Groups(Marks marks) throws IOException {
        List<Task> tasks = marks.contents().tasks().stream()
                .filter(task -> !task.methods().isEmpty())
                .toList();
        Set<String> set = tasks.stream().map(Task::file).collect(Collectors.toSet());
        Map<String, List<Member>> members = new HashMap<>();
        try (Answers answers = new Answers(tasks)) {
            for (Work work : marks.works()) {
                // Another deadline's stage files are not under review.
                List<SourceFile> files = marks.dossier(work.first()).files().stream()
                        .filter(file -> set.contains(file.fileName())
                                || !marks.contents().javadoc().containsKey(file.fileName()))
                        .toList();
                Map<String, Tone> tones = marks.report(work).map(Report::exercises).orElse(List.of()).stream()
                        .collect(Collectors.toMap(ExerciseResult::name, Tone::of));
                answers.of(files)
                        .forEach((exercise, answer) -> members.computeIfAbsent(exercise, unused -> new ArrayList<>())
                                .add(new Member(work, answer, tones.getOrDefault(exercise, Tone.STOPPED))));
            }
        }
        for (Task task : tasks) {
            byExercise.put(
                    task.name(),
                    members.getOrDefault(task.name(), List.of()).stream()
                            .collect(Collectors.groupingBy(
                                    member -> member.answer.form(), LinkedHashMap::new, Collectors.toList()))
                            .values()
                            .stream()
                            .map(equal -> group(equal, marks))
                            .sorted(Comparator.comparingInt(Group::students).reversed())
                            .toList());
        }
    }

    private static Group group(List<Member> equal, Marks marks) {
        List<Member> members = equal.stream()
                .sorted(Comparator.comparingInt(member -> -member.answer.length()))
                .toList();
        List<String> versions = members.stream()
                .map(member ->
                        member.work.key() + marks.dossier(member.work.first()).version())
                .toList();
        return new Group(Digests.of(versions).substring(0, KEY_DIGITS), members);
    }

    List<View.Exercise> exercises() {
        return byExercise.entrySet().stream()
                .map(exercise ->
                        new View.Exercise(exercise.getKey(), exercise.getValue().size()))
                .toList();
    }

    List<Group> of(String exercise) {
        return Optional.ofNullable(byExercise.get(exercise))
                .orElseThrow(() -> new Refusal(404, "This deadline has no such exercise."));
    }
}
