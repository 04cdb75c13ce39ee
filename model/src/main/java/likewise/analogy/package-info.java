/**
 * The library's front. Examples or a preset go into an {@link Analogist}, and an {@link Analogy} comes out. This package may use
 * every other package of the model, and none of them uses it.
 */
package likewise.analogy;
