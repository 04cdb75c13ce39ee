/**
 * Writes files atomically, reads them within a size limit, and parses text, numbers and JSON as people type them. This
 * package knows nothing of music, and uses only {@link likewise.LikewiseException}.
 */
package likewise.files;
