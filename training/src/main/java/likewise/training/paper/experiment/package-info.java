/** One cell of the tables: its method and schedule, running it, and its result. */
package likewise.training.paper.experiment;
