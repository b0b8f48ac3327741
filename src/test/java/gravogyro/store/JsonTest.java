package gravogyro.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void keysKeepTheirOrderAndNumbersTheirDigits() {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("z", List.of(6.0, 1e-5, 0.1 + 0.2, 3));
    row.put("missing", List.of(Double.NaN, Optional.of(Double.POSITIVE_INFINITY)));
    row.put("none", Optional.empty());
    row.put("a", Optional.of(Map.of("<\"ω\">", true)));
    assertEquals(
        """
        {"z": [6, 1e-5, 0.30000000000000004, 3], "missing": [null, null], "none": null, "a": {"<\\"ω\\">": true}}
        """,
        Json.line(row));
  }
}
