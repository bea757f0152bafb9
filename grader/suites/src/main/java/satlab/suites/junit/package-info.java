/** Runs the stages' test classes under Maven or an IDE: the documented examples first, and one clear failure each. */
package satlab.suites.junit;
