/**
 * Collects phrase A and phrase B from what is played while the capture pedal is down. It runs off the note path. This
 * package may use the model's analogy, music and midi packages.
 */
package likewise.realtime.capture;
