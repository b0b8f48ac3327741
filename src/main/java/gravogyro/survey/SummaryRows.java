package gravogyro.survey;

import gravogyro.config.Decimals;
import gravogyro.config.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the row of totals or means that a spreadsheet has below a list of models. */
final class SummaryRows {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand|sub)[ -]?)?(totals?|totale|totaal|sums?|summe|somme|suma|gesamt(ergebnis)?|ergebnis|Σ|合计|合計|итого)\\W*+");

  /** These may as well be the titles of models, so the numbers decide. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?iu)(mean|average|avg|mittelwert|moyenne|media|promedio|median|min(imum)?|max(imum)?|std|stdev|count|all)\\W*+");

  private SummaryRows() {}

  /** The first such row, from 0. The column of titles is -1 if there is none. */
  static OptionalInt find(List<List<String>> rows, int titles) {
    List<String> names = rows.stream().map(row -> titles < 0 ? "" : row.get(titles)).toList();
    int models = rows.size();
    while (models > 0 && STATISTIC.matcher(names.get(models - 1)).matches()) {
      models--;
    }
    OptionalInt total =
        IntStream.range(0, rows.size())
            .filter(i -> TOTAL.matcher(names.get(i)).matches())
            .findFirst();
    int last = rows.size() - 1;
    if (total.isPresent() || last < 2) {
      return total;
    } else if (models >= 2 && models <= last) {
      return columnsThatSummarise(rows, models, titles, true) > 0 ? OptionalInt.of(models) : total;
    }
    // A series such as 3, 6, 9 also ends in its sum, so a row without a label needs more evidence.
    boolean onlyUntitled = titles >= 0 && names.indexOf("") == last;
    long sums = names.get(last).isEmpty() ? columnsThatSummarise(rows, last, titles, false) : 0;
    return (onlyUntitled && sums > 0) || (last >= 4 && sums >= 2) ? OptionalInt.of(last) : total;
  }

  /** How many numbers of a row sum up the rows above; 0 if one of them does not. */
  private static long columnsThatSummarise(
      List<List<String>> rows, int row, int titles, boolean anyStatistic) {
    long count = 0;
    for (int column = 0; column < rows.get(row).size(); column++) {
      int place = column;
      double value = number(rows.get(row).get(column));
      double[] above =
          rows.stream()
              .limit(row)
              .mapToDouble(cells -> number(cells.get(place)))
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      if (column != titles && !Double.isNaN(value) && above.length > 0) {
        double[] candidates =
            anyStatistic ? statistics(above) : new double[] {Arrays.stream(above).sum()};
        if (Arrays.stream(candidates).noneMatch(each -> roundsTo(each, value))) {
          return 0;
        }
        count += anyStatistic || value != above[above.length - 1] ? 1 : 0;
      }
    }
    return count;
  }

  /** The sum, count, mean, median, extremes and standard deviation. */
  private static double[] statistics(double[] sorted) {
    int n = sorted.length;
    double sum = Arrays.stream(sorted).sum();
    double squares = Arrays.stream(sorted).map(x -> (x - sum / n) * (x - sum / n)).sum();
    double median = (sorted[n / 2] + sorted[(n - 1) / 2]) / 2;
    return new double[] {
      sum, n, sum / n, median, sorted[0], sorted[n - 1], Math.sqrt(squares / (n - 1))
    };
  }

  /** A spreadsheet saves what it shows, which is taken to be at least two digits. */
  private static boolean roundsTo(double exact, double shown) {
    double lastDigit = BigDecimal.valueOf(shown).stripTrailingZeros().ulp().doubleValue();
    return Math.abs(exact - shown)
        <= Math.min(0.51 * lastDigit, 0.05 * Math.abs(shown)) + 1e-12 * Math.abs(shown);
  }

  private static double number(String cell) {
    try {
      return cell.isEmpty() ? Double.NaN : Decimals.parse(cell);
    } catch (InputException notANumber) {
      return Double.NaN;
    }
  }
}
