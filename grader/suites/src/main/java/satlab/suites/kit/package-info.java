/** What a suite is made of: a {@code Check} judges one input, and a {@code Group} of inputs is one JUnit test. */
package satlab.suites.kit;
