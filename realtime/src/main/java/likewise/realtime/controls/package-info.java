/** The pedals, buttons and keys that actions are assigned to, and learning them. */
package likewise.realtime.controls;
