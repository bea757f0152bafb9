package satlab.grader.review;

import java.util.List;
import java.util.Optional;
import satlab.grader.verdict.Place;

/**
 * What one upload has for one exercise: its methods, and the student's helpers that they use.
 *
 * @param form equal for answers that differ only in layout, comments and local names
 * @param pieces in an order that equal forms share
 */
record Answer(String form, List<Piece> pieces) {
    /**
     * One method, field or nested class.
     *
     * @param nodes the line of each node of its syntax tree
     */
    record Piece(String file, int first, int last, List<Integer> nodes) {}

    int length() {
        return pieces.stream().mapToInt(piece -> piece.last - piece.first + 1).sum();
    }

    /** Finds a line of this answer in an equal one. A line with no node, such as a brace, goes with the one above. */
    Optional<Place> carry(Place place, Answer other) {
        for (int at = 0; at < pieces.size(); at++) {
            Piece mine = pieces.get(at);
            Piece theirs = other.pieces.get(at);
            if (mine.file.equals(place.file()) && mine.first <= place.line() && place.line() <= mine.last) {
                int line = mine.nodes.stream()
                        .filter(start -> start >= mine.first && start <= place.line())
                        .max(Integer::compare)
                        .map(start -> theirs.nodes.get(mine.nodes.indexOf(start)))
                        .filter(start -> start > 0)
                        .orElse(theirs.first);
                return Optional.of(equals(other) ? place : new Place(theirs.file, line));
            }
        }
        return Optional.empty();
    }
}
