package satlab.problems;

import io.vavr.Tuple2;
import io.vavr.Tuple;
import io.vavr.collection.List;
import satlab.formula.Clause;

public final class Cardinality {
    private Cardinality() {}

    // Halves the list each round: a fresh variable stands for each pair.
    public static List<Clause> atMostOne(List<Integer> literals, int firstFresh) {
        if (literals.size() <= 3) {
            return literals.combinations(2).map(pair -> Clause.of(-pair.head(), -pair.last()));
        }
        List<List<Integer>> pairs = literals.iterator().grouped(2).map(group -> group.toList()).toList();
        var named = pairs.zipWithIndex((pair, i) -> Tuple.of(pair, pair.size() == 1 ? pair.head() : firstFresh + i));
        return named.filter(p -> p._1.size() == 2)
                .flatMap(p -> p._1.map(l -> Clause.of(-l, p._2)).prepend(Clause.of(-p._1.head(), -p._1.last())))
                .appendAll(atMostOne(named.map(Tuple2::_2), firstFresh + literals.size() / 2));
    }
}
