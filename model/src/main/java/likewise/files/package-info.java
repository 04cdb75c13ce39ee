/** Atomic writing, bounded reading, and JSON as people edit it. It knows nothing of music. */
package likewise.files;
