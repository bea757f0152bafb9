/**
 * {@code satlab color}. Inside, a graph is a table of each node's neighbours, and a colouring an array of colours from
 * 1, where 0 is none yet.
 */
package satlab.tools.color;
