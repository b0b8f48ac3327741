package gravogyro.run;

import java.io.IOException;
import java.nio.file.Path;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A progress bar on standard error, if that is a terminal. Closing erases it until it next moves.
 */
final class TerminalProgressBar implements AutoCloseable {
  private static final int WIDTH = 79;

  private final boolean possible = errorIsTerminal();
  private @Nullable ProgressBar bar;
  private boolean drawing;

  boolean isPossible() {
    return possible;
  }

  void show(double share, String state) {
    if (bar == null) {
      setDrawing(true);
      bar =
          new ProgressBarBuilder()
              .setInitialMax(100)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .continuousUpdate()
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.setExtraMessage(state).stepTo((long) (100 * share));
  }

  @Override
  public void close() {
    if (bar != null) {
      setDrawing(false);
      bar.close();
      bar = null;
      System.err.print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }

  /** The library draws from a thread of its own. */
  private synchronized void draw(String line) {
    if (drawing) {
      System.err.print("\r" + line);
    }
  }

  private synchronized void setDrawing(boolean drawing) {
    this.drawing = drawing;
  }

  /** System.console() would tell about standard input and output instead. */
  private static boolean errorIsTerminal() {
    try {
      return Path.of("/dev/fd/2").toRealPath().toString().matches("/dev/(pts/|tty).*");
    } catch (IOException pipeOrUnknown) {
      return false;
    }
  }
}
