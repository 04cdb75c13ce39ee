/** What comes in: sources, their keys, pedals and wheels, and the controls that have actions. */
package likewise.realtime.engine.input;
