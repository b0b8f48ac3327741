package gravogyro.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.run.ExitCode;
import gravogyro.store.Json;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.json.JSONArray;
import org.json.JSONException;
import picocli.CommandLine.Command;

/**
 * Runs commands one after another in one warm process, for the Python package. Each line of
 * standard input is a JSON list of arguments. The answer is a line {"message": …} for each line of
 * standard error, and last {"code": …, "output": …}. The process ends at once when its input does,
 * which is as safe as any kill.
 */
@Command(name = "serve", hidden = true, description = "Runs commands for the Python package.")
final class ServeCommand extends Subcommand implements Runnable {
  private final PrintStream client = new PrintStream(System.out, true, UTF_8);
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();

  @Override
  public void run() {
    System.setOut(new PrintStream(output, true, UTF_8));
    System.setErr(new PrintStream(new Messages(), true, UTF_8));
    ExecutorService worker = Executors.newSingleThreadExecutor();
    new BufferedReader(new InputStreamReader(System.in, UTF_8))
        .lines()
        .forEach(request -> worker.execute(() -> answer(request)));
    Runtime.getRuntime().halt(ExitCode.FINISHED);
  }

  /** Whatever happens, the client must not be left waiting. */
  private void answer(String request) {
    int code = ExitCode.FAILED;
    try {
      List<Object> words = new JSONArray(request).toList();
      code = main().interpret(words.stream().map(String::valueOf).toArray(String[]::new));
    } catch (JSONException e) {
      System.err.println("gravogyro: a request must be a JSON list of arguments");
      code = ExitCode.BAD_INPUT;
    } finally {
      String text = output.toString(UTF_8);
      output.reset();
      client.print(Json.line(Map.of("code", code, "output", text)));
    }
  }

  /** Passes on each line as it ends. */
  private final class Messages extends OutputStream {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    @Override
    public synchronized void write(int character) {
      if (character == '\n') {
        client.print(Json.line(Map.of("message", line.toString(UTF_8))));
        line.reset();
      } else {
        line.write(character);
      }
    }
  }
}
