package likewise.training;

/** A part of the network. Each returns an array of its own that its next call reuses, or changes the one given. */
interface Stage {
    float[] forward(float[] in);

    /** Turns the output's gradient into the input's, and notes the gradients of any weights. */
    float[] backward(float[] gradient);

    static Stage chain(Stage... stages) {
        return new Stage() {
            @Override
            public float[] forward(float[] in) {
                float[] values = in;
                for (Stage stage : stages) {
                    values = stage.forward(values);
                }
                return values;
            }

            @Override
            public float[] backward(float[] gradient) {
                float[] values = gradient;
                for (int i = stages.length - 1; i >= 0; i--) {
                    values = stages[i].backward(values);
                }
                return values;
            }
        };
    }
}
