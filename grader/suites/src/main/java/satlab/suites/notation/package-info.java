/**
 * The handout's notation, such as <code>eliminate(1, {{-1, 2}}) = {{2} &lt;- {-1, 2}}</code>. {@link
 * satlab.suites.notation.Notation} reads it by Java type, and writes a value in it or as Java.
 */
package satlab.suites.notation;
