package satlab.problems;

import satlab.logic.Prop;

/** Two circuits to compare, each as the formula of its output. A variable is the same input in both. Given. */
public record Circuits(Prop first, Prop second) {}
