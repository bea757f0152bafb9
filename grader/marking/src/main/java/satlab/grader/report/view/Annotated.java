package satlab.grader.report.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import satlab.grader.mark.ExerciseResult;
import satlab.grader.source.SourceFile;
import satlab.grader.verdict.Place;
import satlab.grader.verdict.Violation;

/** Findings joined to the submitted source, so that a page can lead from either to the other. */
@API(status = API.Status.MAINTAINED)
public final class Annotated {
    /** A page lists no more of a file than this. */
    public static final int MOST_LINES = 2000;

    private static final int CONTEXT_LINES = 3;

    private final Map<String, Listing> listings = new LinkedHashMap<>();
    private final List<Card> cards = new ArrayList<>();
    private final Map<Place, List<Remark>> remarks = new HashMap<>();

    /** A finding with the source that it is about, of which there may be none. */
    public record Card(String id, Finding finding, String points, List<Listing.Line> excerpt) {
        public Tone tone() {
            return Tone.ofFault(finding.status());
        }
    }

    /** What is written under a line of a listing. */
    public record Remark(Card card, String text) {}

    public Annotated(List<ExerciseResult> exercises, Sources sources) {
        for (SourceFile file : sources.files()) {
            listings.put(file.fileName(), new Listing(file));
        }
        for (Finding finding : Findings.of(exercises)) {
            Card card =
                    new Card("finding-" + (cards.size() + 1), finding, points(finding, exercises), excerpt(finding));
            cards.add(card);
            if (!finding.brokenRule()) {
                remark(finding.place(), card, finding.why());
            }
        }
        for (ExerciseResult exercise : exercises) {
            // An exercise's rule cards follow the order of its rules.
            List<Card> broken = cards(exercise).stream()
                    .filter(card -> card.finding().brokenRule())
                    .toList();
            List<String> rules = Words.rules(exercise);
            for (Violation violation : exercise.violations()) {
                Card card = broken.get(rules.indexOf(violation.rule()));
                remark(Findings.place(violation), card, Words.line(violation.rule() + ": " + violation.reason()));
            }
        }
    }

    public List<Card> cards() {
        return List.copyOf(cards);
    }

    public List<Card> cards(ExerciseResult exercise) {
        return cards.stream()
                .filter(card -> card.finding().exercises().contains(exercise.name()))
                .toList();
    }

    public List<Listing> listings() {
        return List.copyOf(listings.values());
    }

    public List<Remark> remarks(Listing listing, int line) {
        return remarks.getOrDefault(new Place(listing.name(), line), List.of());
    }

    /** Returns the line at a place, unless the source is not at hand. */
    public List<Listing.Line> line(Place place) {
        return listing(place)
                .map(listing -> listing.lines(place.line(), place.line()))
                .orElse(List.of());
    }

    /** Returns the id of a line in its listing, if it is one that carries a remark. */
    public Optional<String> anchor(Place place) {
        return listing(place)
                .filter(listing -> remarks.containsKey(place) && place.line() <= MOST_LINES)
                .map(listing -> "file-" + (listings().indexOf(listing) + 1) + "-line-" + place.line());
    }

    private void remark(Place place, Card card, String text) {
        remarks.computeIfAbsent(place, key -> new ArrayList<>()).add(new Remark(card, text));
    }

    private static String points(Finding finding, List<ExerciseResult> exercises) {
        List<ExerciseResult> affected = exercises.stream()
                .filter(exercise -> finding.exercises().contains(exercise.name()))
                .toList();
        return Words.score(
                affected.stream().mapToDouble(ExerciseResult::score).sum(),
                affected.stream().mapToDouble(ExerciseResult::max).sum());
    }

    private List<Listing.Line> excerpt(Finding finding) {
        int line = finding.place().line();
        return listing(finding.place())
                .map(listing -> finding.exact() ? listing.around(line, CONTEXT_LINES) : listing.method(line))
                .orElse(List.of());
    }

    private Optional<Listing> listing(Place place) {
        return Optional.ofNullable(listings.get(place.file()))
                .filter(listing -> place.line() >= 1 && place.line() <= listing.length());
    }
}
