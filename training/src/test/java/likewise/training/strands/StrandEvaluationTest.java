package likewise.training.strands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import likewise.gae.Checkpoint;
import likewise.gae.Tensor;
import likewise.gae.TiedShape;
import likewise.training.pairs.Kind;
import org.junit.jupiter.api.Test;

class StrandEvaluationTest {
    @Test
    void theShippedCheckpointLearnsEveryKindOfStrand() {
        List<StrandEvaluation.Row> rows = StrandEvaluation.run(Checkpoint.shipped(), 15, 2);
        assertThat(rows)
                .hasSameSizeAs(Kind.values())
                .allSatisfy(
                        row -> assertThat(row.right()).as(row.kind().label()).isGreaterThan(0.6));
        assertThat(rows.stream()
                        .mapToDouble(StrandEvaluation.Row::right)
                        .average()
                        .orElseThrow())
                .isGreaterThan(0.85);
    }

    @Test
    void anUntrainedNetworkLearnsNoFigure() {
        Map<String, Tensor> tensors = new HashMap<>(Checkpoint.shipped().tensors());
        tensors.putAll(StrandCourse.firstWeights(StrandCourse.SHIPPED_SHAPE, 1).tensors(""));
        assertThat(StrandEvaluation.run(new Checkpoint(TiedShape.MODEL, Map.of(), tensors), 5, 2))
                .filteredOn(row -> row.kind() == Kind.BROKEN || row.kind() == Kind.ORNAMENT)
                .allSatisfy(row -> assertThat(row.right()).isZero());
    }
}
