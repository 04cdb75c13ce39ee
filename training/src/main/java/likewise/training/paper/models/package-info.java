/** The models that are compared: the dense GAE, the stacked RBMs and the instrument's tied GAE. */
package likewise.training.paper.models;
