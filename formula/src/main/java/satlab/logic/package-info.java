/**
 * Stage 4: formulas of any shape. Edit {@link satlab.logic.Logic} and {@link satlab.logic.Tseitin}; the rest is given.
 */
package satlab.logic;
