package satlab.cdcl;

import org.apiguardian.api.API;

/**
 * The work done so far. The same clauses in the same order give the same counts on every machine.
 *
 * @param conflicts times that a clause became false
 * @param decisions values that were guessed
 * @param propagations literals whose consequences were followed
 * @param restarts times that the guesses were abandoned
 * @param learnedClauses learned clauses that are still kept
 * @param remainingVariables variables that are neither fixed nor simplified away
 */
@API(status = API.Status.STABLE)
public record Statistics(
        long conflicts, long decisions, long propagations, long restarts, int learnedClauses, int remainingVariables) {}
