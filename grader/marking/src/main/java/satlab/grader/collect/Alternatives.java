package satlab.grader.collect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import satlab.formats.BadInput;
import satlab.grader.source.Alternative;
import satlab.grader.source.JavaText;
import satlab.grader.verdict.Note;
import satlab.grader.verdict.Place;

/** Links an upload again for each copy that was passed over, and for each folder of such copies as a whole. */
final class Alternatives {
    private Alternatives() {}

    static List<Alternative> of(List<Candidate> candidates, List<Choice> choices, List<Note> notes) {
        Set<Map<Choice, Candidate>> swaps = new LinkedHashSet<>();
        Map<String, Map<Choice, Candidate>> folders = new LinkedHashMap<>();
        for (Choice choice : choices) {
            if (choice.rivals().isEmpty()) {
                continue;
            }
            String chosen = JavaText.essence(choice.chosen().text());
            Set<String> seen = new HashSet<>(Set.of(chosen));
            for (Candidate rival : choice.rivals()) {
                String essence = JavaText.essence(rival.text());
                if (seen.add(essence)) {
                    swaps.add(Map.of(choice, rival));
                }
                if (!essence.equals(chosen)) {
                    folders.computeIfAbsent(root(rival, choice.chosen()), key -> new LinkedHashMap<>())
                            .put(choice, rival);
                }
            }
        }
        folders.values().stream().filter(folder -> folder.size() > 1).forEach(swaps::add);
        if (swaps.size() > Limits.ALTERNATIVES) {
            notes.add(Note.forReview(
                    "there are too many different copies to mark them all; another may score more", Place.NONE));
        }
        List<Alternative> alternatives = new ArrayList<>();
        for (Map<Choice, Candidate> swap :
                swaps.stream().limit(Limits.ALTERNATIVES).toList()) {
            try {
                alternatives.add(link(candidates, swap));
            } catch (BadInput refused) {
                notes.add(Note.forReview("another copy could not be marked: " + refused.getMessage(), Place.NONE));
            }
        }
        return alternatives;
    }

    private static Alternative link(List<Candidate> candidates, Map<Choice, Candidate> swap) {
        Set<Candidate> left = new LinkedHashSet<>(candidates);
        for (Choice choice : swap.keySet()) {
            left.remove(choice.chosen());
            choice.rivals().forEach(left::remove);
        }
        left.addAll(swap.values());
        return new Alternative(
                swap.values().stream().map(Candidate::path).toList(),
                swap.keySet().stream().mapToInt(Choice::stage).min().orElseThrow(),
                Linker.link(List.copyOf(left), new ArrayList<>()).files());
    }

    /** Returns what is left of a copy's folder without the ending that it shares with the chosen file's. */
    private static String root(Candidate copy, Candidate chosen) {
        List<String> own = List.of(copy.path().split("/", -1));
        List<String> other = List.of(chosen.path().split("/", -1));
        int shared = 1;
        while (shared < Math.min(own.size(), other.size())
                && own.get(own.size() - 1 - shared).equals(other.get(other.size() - 1 - shared))) {
            shared++;
        }
        return String.join("/", own.subList(0, own.size() - shared));
    }
}
