/**
 * What the exercises' definitions share: inputs as plain data, {@link satlab.suites.contract.Cases} and their
 * generators, and the judges of more than one exercise. Nothing here calls a class that students edit.
 */
package satlab.suites.contract;
