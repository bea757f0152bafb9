/**
 * The fast engine: conflict-driven clause learning on primitive arrays.
 *
 * <p>{@link satlab.cdcl.Cdcl} is the way in. To read the engine after stage 3, start with {@code Search}, which is the
 * loop of {@code satisfy}, then {@code Trail}, {@code Propagator} and {@code Analyzer}. Everything else makes that loop
 * faster; {@code docs/engine.md} is the map.
 */
package satlab.cdcl;
