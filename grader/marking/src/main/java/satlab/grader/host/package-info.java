/** What depends on the machine: its terminal, its stacks and its launcher; and zips and checksums, which must not. */
package satlab.grader.host;
