/** What the paper's models and classifier learn with: weights, their sizes and penalties, and optimisers. */
package likewise.training.paper.descent;
