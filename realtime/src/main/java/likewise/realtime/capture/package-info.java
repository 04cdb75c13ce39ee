/** Collects a template's two phrases from the pedal holds, off the note path. */
package likewise.realtime.capture;
