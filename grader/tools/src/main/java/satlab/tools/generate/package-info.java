/** {@code satlab generate}: seeded graphs and formulas. */
package satlab.tools.generate;
