/**
 * What every other package shares: the exception that carries a message for the user, and a progress bar for long jobs.
 * This package uses no other.
 */
package likewise;
