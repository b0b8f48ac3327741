package gravogyro.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import gravogyro.config.InputException;
import gravogyro.config.Parameters;
import gravogyro.config.Text;
import gravogyro.measured.compare.TableOption;
import gravogyro.model.NoEquilibriumException;
import gravogyro.numerics.NumericalFailure;
import gravogyro.parallel.Daemons;
import gravogyro.parallel.Launch;
import gravogyro.run.ExitCode;
import gravogyro.run.Logging;
import gravogyro.store.Provenance;
import gravogyro.store.StoreException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point. A command prints results to picocli's {@code getOut()}, and reports bad input by
 * throwing an {@link InputException}.
 */
@Command(
    name = "gravogyro",
    description = "Evolves rotating star clusters by the orbit-averaged Fokker-Planck equation.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          SurveyCommand.class,
          FitCommand.class,
          ResumeCommand.class,
          ModelCommand.class,
          SummaryCommand.class,
          PlotCommand.class,
          ProjectCommand.class,
          SampleCommand.class,
          ProfileCommand.class,
          ServeCommand.class);

  private static final Map<String, List<TableOption>> TABLE_FLAGS =
      Map.of(
          "project", List.of(TableOption.values()),
          "profile",
              Stream.concat(
                      ObservedTable.OF_STARS.stream(),
                      Stream.of(TableOption.ALONG, TableOption.COMPONENT))
                  .toList(),
          "sample",
              List.of(
                  TableOption.POPULATION,
                  TableOption.ISOCHRONE,
                  TableOption.BAND,
                  TableOption.EXTINCTION));

  /** Every process of a launch runs these. Of any other command, only the first does. */
  private static final List<String> PARALLEL = List.of("run", "survey", "fit", "resume");

  final Launch launch;

  final SceneCache scenes = new SceneCache();

  Main(Launch launch) {
    this.launch = launch;
  }

  public static void main(String[] arguments) {
    System.exit(
        arguments.length > 0 && PARALLEL.contains(arguments[0])
            ? Launch.inEveryProcess(launch -> executeInParallel(launch, arguments))
            : Launch.inFirstProcess(() -> execute(arguments)));
  }

  /** Runs one command line and returns its exit code. */
  public static int execute(String... arguments) {
    return new Main(Launch.WITHOUT_MPI).interpret(arguments);
  }

  /** Log4j can load while the command line is being parsed. */
  private static int executeInParallel(Launch launch, String[] arguments) {
    if (launch.logs()) {
      Daemons.start("load-logging", Logging::load);
    }
    return new Main(launch).interpret(arguments);
  }

  int interpret(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    CommandLine line =
        commandsFor(arguments)
            .setOut(out)
            .setErr(new PrintWriter(System.err, true, UTF_8))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionStrategy(Main::dispatch)
            .setParameterExceptionHandler((mistake, unused) -> badUsage(mistake))
            .setExecutionExceptionHandler((failure, command, unused) -> failed(failure, command));
    ParameterOptions.addReferenceToHelp(line);
    try {
      int code = line.execute(arguments);
      if ((out.checkError() || System.out.checkError()) && code == ExitCode.FINISHED) {
        return complain(line, "cannot write to standard output", ExitCode.FAILED);
      }
      return code;
    } catch (OutOfMemoryError e) {
      return complain(line, "out of memory; use a smaller grid or a larger heap", ExitCode.FAILED);
    }
  }

  /** Only the command that is named, if one is, since picocli is slow to read the others. */
  private CommandLine commandsFor(String[] arguments) {
    String name = arguments.length > 0 ? arguments[0] : "";
    CommandLine line = new CommandLine(this);
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type.getAnnotation(Command.class).name().equals(name))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    for (CommandLine command : line.getSubcommands().values()) {
      ObservedTable.addFlags(
          command, TABLE_FLAGS.getOrDefault(command.getCommandName(), List.of()));
    }
    return line;
  }

  private static int dispatch(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    } else if (parsed.hasSubcommand()
        && !(parsed.subcommand().commandSpec().userObject() instanceof SummaryCommand)
        && Processor.lacksFusedMultiplyAdd()) {
      return complain(parsed.commandSpec().commandLine(), Processor.NO_FMA, ExitCode.BAD_INPUT);
    }
    return new RunLast().execute(parsed);
  }

  static int complain(CommandLine command, String message, int exitCode) {
    command.getErr().println("gravogyro: " + Text.oneLine(message));
    return exitCode;
  }

  private static int badUsage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    List<String> guesses =
        mistake instanceof UnmatchedArgumentException unknown
            ? unknown.getSuggestions()
            : List.of();
    String advice =
        guesses.isEmpty()
            ? "see " + command.getCommandSpec().qualifiedName() + " --help"
            : "did you mean " + guesses.get(0) + "?";
    return complain(command, mistake.getMessage() + "; " + advice, ExitCode.BAD_INPUT);
  }

  /** Anything unforeseen is a bug, and keeps its stack trace. */
  private static int failed(Exception failure, CommandLine command) throws Exception {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof InputException || failure instanceof NoEquilibriumException) {
      return complain(command, message, ExitCode.BAD_INPUT);
    } else if (failure instanceof StoreException || failure instanceof NumericalFailure) {
      return complain(command, message, ExitCode.FAILED);
    }
    throw failure;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      Provenance build = Provenance.of(Parameters.DEFAULTS, 1);
      return new String[] {"gravogyro " + build.version() + " (commit " + build.commit() + ")"};
    }
  }
}
