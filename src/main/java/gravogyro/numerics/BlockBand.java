package gravogyro.numerics;

/**
 * The shape of a matrix of square blocks that vanish more than {@code reach} blocks from the
 * diagonal. Each column of blocks lies in a flat array of its own, column by column.
 */
public record BlockBand(int blocks, int blockSize, int reach) {
  /**
   * The distance between columns. The last {@link Simd#BLOCK} or more places of each hold zeros.
   */
  public int stride() {
    return Simd.pad((2 * reach + 1) * blockSize) + Simd.BLOCK;
  }

  public int columnLength() {
    return blockSize * stride();
  }

  /** Where a block starts in its column; its element (i, j) lies {@code i + j * stride()} on. */
  public int start(int blockRow, int blockColumn) {
    return (blockRow - blockColumn + reach) * blockSize;
  }
}
