/**
 * A reading as JSON, in the form that presets, scenes and songs store. docs/formats.md describes the fields. Every name that is
 * written here is part of that format: add to them freely, but never change or remove one.
 */
package likewise.reading.stored;
