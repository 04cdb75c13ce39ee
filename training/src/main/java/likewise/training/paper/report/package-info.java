/** Results as tables beside the published ones, and as a page with charts. */
package likewise.training.paper.report;
