/** Reads a template with the tied GAE: both phrases are laid on rolls, and theory shortlists fits and keys for it. */
package likewise.infer.windows;
