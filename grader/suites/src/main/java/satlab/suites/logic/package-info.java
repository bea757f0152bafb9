/** What the definitions of stages 4 to 6 share: formulas of any shape as cases, and questions about clauses. */
package satlab.suites.logic;
