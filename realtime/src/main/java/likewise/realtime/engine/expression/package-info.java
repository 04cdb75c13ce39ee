/** Carries controllers, set-ups and MPE to the counterpart, in time with its notes. */
package likewise.realtime.engine.expression;
