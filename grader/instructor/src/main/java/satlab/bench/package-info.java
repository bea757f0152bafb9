/** {@code satlab bench}: measures whole processes of satlab beside a peer, in the same run. */
package satlab.bench;
