/** Compares the notes that a reading plays for phrase A with phrase B. It knows neither reader. Times are milliseconds. */
package likewise.infer.judge;
