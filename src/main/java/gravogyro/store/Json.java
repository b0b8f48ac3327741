package gravogyro.store;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonParser;
import com.google.gson.JsonSerializer;
import gravogyro.config.Decimals;
import java.util.Map;
import java.util.Optional;

/** JSON on one line, with every digit. Gson writes it, since org.json loses the order of keys. */
public final class Json {
  private static final JsonSerializer<Optional<?>> OPTIONAL =
      (value, type, gson) -> gson.serialize(value.orElse(null));
  private static final JsonSerializer<Double> EXACT =
      (value, type, gson) ->
          Double.isFinite(value)
              ? JsonParser.parseString(Decimals.exact(value))
              : JsonNull.INSTANCE;
  private static final Gson GSON =
      new GsonBuilder()
          .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
          .serializeNulls()
          .disableHtmlEscaping()
          .registerTypeAdapter(Optional.class, OPTIONAL)
          .registerTypeAdapter(Double.class, EXACT)
          .create();

  private Json() {}

  /** An empty Optional and a number that is not finite give null. */
  public static String line(Map<String, ?> object) {
    return GSON.toJson(object) + "\n";
  }
}
