/** What every package shares: the exception that carries a message for the user. */
package likewise;
