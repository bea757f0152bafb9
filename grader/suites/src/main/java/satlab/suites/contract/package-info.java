/**
 * The contracts of stages 1 to 3: inputs as plain data, the cases, and the checks that judge an answer. Start at
 * {@link satlab.suites.contract.Spec}. Nothing here calls a class that students edit; a suite passes the exercise in.
 */
package satlab.suites.contract;
