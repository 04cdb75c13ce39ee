/** What the tied GAE is taught and tested on: changes, applied to windows of music. */
package likewise.training.lessons;
