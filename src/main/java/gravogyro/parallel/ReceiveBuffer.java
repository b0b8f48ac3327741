package gravogyro.parallel;

/**
 * The parts of some items' results that one rank has received. It may read only the span of each
 * that it asked for. Whole neighbouring items lie next to each other.
 *
 * @param origins where each item's first result lies in {@code values}, or would lie
 */
public record ReceiveBuffer(double[] values, int[] origins) {}
