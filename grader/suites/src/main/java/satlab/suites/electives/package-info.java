/**
 * What the suites of stages 4 to 6 share: inputs, and judges that use no exercise. The subpackages hold each stage's
 * checks, which are handed the submitted methods as functions. The commands verify their answers with the same judges.
 */
package satlab.suites.electives;
