package gravogyro.parallel;

/**
 * What one rank has been delivered of some items' results. It may read only the span of each that
 * it asked for. Whole neighbouring items lie next to each other.
 *
 * @param origins where each item's first result lies in {@code values}, or would lie
 */
public record ReceiveBuffer(double[] values, int[] origins) {}
