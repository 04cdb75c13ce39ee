/**
 * Reproduces Lattner, Grachten and Widmer (2017): runs the cells that a store lacks. The packages below hold its
 * parts.
 */
package likewise.training.paper;
