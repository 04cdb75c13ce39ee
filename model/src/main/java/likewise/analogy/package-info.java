/** The library's front: examples and presets go in, and an analogy comes out. It may use every other package here. */
package likewise.analogy;
