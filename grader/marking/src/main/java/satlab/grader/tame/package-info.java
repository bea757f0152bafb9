/**
 * Stand-ins for the parts of the JDK that are harmless, but would vary between runs or escape the step budget. Each
 * public method takes the place of the JDK's method of the same name, with the receiver, if any, as its first argument.
 * Only instrumented code calls them.
 */
package satlab.grader.tame;
