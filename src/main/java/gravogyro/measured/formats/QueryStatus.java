package gravogyro.measured.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** An archive's note that the answer to a query is incomplete. */
public final class QueryStatus {
  static final String KEY = "QUERY_STATUS";

  private static final Pattern IN_COMMENT =
      Pattern.compile("(?im)^[#\\\\].{0,20}?" + KEY + "\\W{1,9}+(OVERFLOW|ERROR)");

  private QueryStatus() {}

  /** Why a table with this status must not be used; nothing for OK. */
  static Optional<String> fault(String status) {
    return switch (status.strip().toUpperCase(Locale.ROOT)) {
      case "OVERFLOW" ->
          Optional.of(
              "its QUERY_STATUS is OVERFLOW, so the archive cut off rows; repeat the query with a higher limit (MAXREC), or delete that status to use the rows as they are");
      case "ERROR" -> Optional.of("its QUERY_STATUS is ERROR, so the query failed; repeat it");
      default -> Optional.empty();
    };
  }

  /** The same, for a status in the comments of a text. */
  public static Optional<String> faultIn(String text) {
    return IN_COMMENT.matcher(text).results().findFirst().flatMap(found -> fault(found.group(1)));
  }
}
