/** The training loop: a recipe, its optimiser, and the saved state that a run resumes from. */
package likewise.training.loop;
