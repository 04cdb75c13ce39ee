/** The paper's data: sonatas cut into 8-grams, and the transformed pairs made of them. */
package likewise.training.paper.data;
