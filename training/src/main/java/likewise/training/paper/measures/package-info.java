/** How a model's codes are judged: by a classifier, and by analogies. */
package likewise.training.paper.measures;
