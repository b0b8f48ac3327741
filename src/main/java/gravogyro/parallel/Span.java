package gravogyro.parallel;

/** The indices from {@code first} up to {@code end}. */
public record Span(int first, int end) {
  public static final Span EMPTY = new Span(0, 0);

  public int length() {
    return end - first;
  }
}
