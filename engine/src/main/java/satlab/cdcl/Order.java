package satlab.cdcl;

/** Chooses the variable to decide next. Both orders favour those of recent conflicts, which keeps the search local. */
sealed interface Order permits ActivityOrder, RecencyOrder {
    /** Returns the best active variable. There must be one. */
    int best();

    /** Favours the variables of a conflict, all of which have values. The list may be reordered. */
    void bump(IntList variables);

    /** Takes note that the literals on the trail from {@code from} on are about to lose their values. */
    void release(int from);

    /** Makes every active variable available, after a time in which this order was not told of changes. */
    void refill();

    boolean prefers(int variable, int other);
}
