package satlab.grader.rules;

import java.io.Serializable;
import java.util.List;
import satlab.grader.verdict.Place;

/**
 * What an exercise's code does, through its lambdas, method references and helpers, up to other exercises.
 *
 * @param place where it is declared
 * @param calls the other exercises that it reaches
 * @param reached the names of all methods that it reaches
 * @param unfinished whether some of that code is a TODO or did not compile
 */
public record Reading(Place place, List<String> calls, List<String> reached, boolean unfinished, List<Finding> findings)
        implements Serializable {}
