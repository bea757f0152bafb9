/**
 * What the grader knows of an exercise: its {@link satlab.suites.definition.Definition}, which {@link
 * satlab.suites.definition.Definitions} finds by name. Nothing here names a class that students edit.
 */
package satlab.suites.definition;
