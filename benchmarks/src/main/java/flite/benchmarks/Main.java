package flite.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import flite.benchmarks.report.Comparison;
import flite.benchmarks.report.Json;
import flite.benchmarks.report.ReportException;
import flite.benchmarks.report.Results;
import flite.benchmarks.report.Summary;
import flite.benchmarks.run.BenchmarkException;
import flite.benchmarks.run.Container;
import flite.benchmarks.run.Plan;
import flite.benchmarks.run.Runner;
import flite.benchmarks.run.SavedText;
import flite.cbackend.host.ToolException;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;
import flite.fpga.profile.ProfileException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.ParseException;
import org.jspecify.annotations.Nullable;

/** The command. Tables go to standard output; progress and errors, to standard error. */
public final class Main {
  // These exit codes mean what they do for flite itself.
  private static final int SUCCESS = 0;
  private static final int INPUT = 1;
  private static final int USAGE = 2;
  private static final int TOOL = 5;

  private final PrintStream out;
  private final PrintStream err;

  Main(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] words) {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    PrintStream err = new PrintStream(System.err, true, UTF_8);
    System.exit(new Main(out, err).run(words));
  }

  /** Returns the exit code. */
  int run(String... words) {
    try {
      perform(Arguments.parse(words));
      return out.checkError() ? fail(INPUT, "cannot write to standard output") : SUCCESS;
    } catch (ParseException e) {
      return fail(USAGE, e.getMessage() + "\nSee benchmarks/run --help.");
    } catch (ProfileException e) {
      return fail(USAGE, e.getMessage());
    } catch (BenchmarkException | ReportException e) {
      return fail(INPUT, e.getMessage());
    } catch (NoSuchFileException e) {
      return fail(INPUT, e.getFile() + ": no such file");
    } catch (AccessDeniedException e) {
      return fail(INPUT, e.getFile() + ": permission denied");
    } catch (IOException e) {
      return fail(INPUT, e.getMessage());
    } catch (ToolException e) {
      return fail(TOOL, e.getMessage());
    } catch (Container.Failed e) {
      return e.status();
    }
  }

  private int fail(int code, @Nullable String message) {
    err.println("benchmarks: error: " + message);
    return code;
  }

  private void perform(Arguments arguments) throws ParseException, IOException, ReportException {
    if (arguments.has(Flag.HELP)) {
      out.print(Arguments.help());
    } else if (arguments.has(Flag.COMPARE)) {
      List<String> files = arguments.operands();
      out.print(Comparison.markdown(stored(files.get(0)), stored(files.get(1))));
    } else {
      Outputs outputs = new Outputs(arguments);
      Optional<String> file = arguments.value(Flag.SHOW);
      Results results;
      if (file.isPresent()) {
        results = stored(file.get());
        outputs.check(results.board(), results.engines().size());
      } else {
        results = measure(arguments, outputs);
      }
      out.print(Summary.markdown(results));
      outputs.write(results);
    }
  }

  private Results measure(Arguments arguments, Outputs outputs)
      throws ParseException, IOException, ReportException {
    Plan plan = arguments.plan();
    Optional<Board> board = arguments.value(Flag.BOARD).map(Boards::load);
    outputs.check(board.map(Board::name), plan.engines().size());
    if (board.isPresent()) {
      return Runner.onBoard(plan, board.get(), err);
    }
    return arguments.has(Flag.DOCKER)
        ? Container.run(plan, arguments.value(Flag.BASE_IMAGE), Main.class, err)
        : Runner.onDesktop(plan, err);
  }

  private static Results stored(String file) throws IOException, ReportException {
    return Json.read(file, SavedText.read(Path.of(file)));
  }
}
