package likewise.gae;

import likewise.files.Checksum;

/** Tells one checkpoint's weights from another's, so that a stored reading can say which ones made it. */
public final class WeightsChecksum {
    /** A holder class, so that the shipped checkpoint is looked at only if it is asked about. */
    private static final class Shipped {
        static final String CHECKSUM = of(Checkpoint.shipped());
    }

    private WeightsChecksum() {}

    public static String of(Checkpoint checkpoint) {
        Checksum checksum = new Checksum();
        checkpoint.tensors().forEach((name, tensor) -> checksum.add(name).add(tensor.values()));
        return checksum.toString();
    }

    /** Returns the checksum of the checkpoint inside this library. */
    public static String ofShipped() {
        return Shipped.CHECKSUM;
    }
}
