/** Given: reading and writing the files that users bring, such as DIMACS formulas and graphs. */
package satlab.formats;
