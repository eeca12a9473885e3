package flite.cli;

import flite.cbackend.Grouping;
import flite.cbackend.host.UserObjects;
import flite.cli.Progress.Stage;
import flite.driver.Analysis;
import flite.fpga.emulator.Emulator;
import flite.fpga.image.ModuleSizes;
import flite.fpga.image.Toolchain;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** The commands that serve only boards and firmware. Each returns its exit code. */
final class BoardCommands {
  private final Arguments arguments;
  private final Console console;

  BoardCommands(Arguments arguments, Console console) {
    this.arguments = arguments;
    this.console = console;
  }

  int size() {
    if (!arguments.has(Flag.BOARD)) {
      throw Failure.usage("'size' needs --board NAME|FILE; 'flite boards' lists the names");
    }
    BoardTarget target = BoardTarget.hardware(arguments, console);
    Source source = Source.read(arguments.file(), console);
    Stages stages = new Stages(target.driver(), console);
    Analysis analysis = stages.analyse(source);
    try (Linking linking = new Linking(analysis, stages, console)) {
      UserObjects user = linking.compile(arguments.userCode(), target.compilerOfUserCode());
      String c = stages.emit(analysis, Grouping.SMALL);
      Stage<ModuleSizes, IOException> byModule = () -> target.measure(c, user, analysis);
      try {
        console.print(linking.link(() -> target.link(c, user, linking.image())).table());
      } catch (Shortage e) {
        // Where the bytes have gone matters most when there are too many.
        if (arguments.has(Flag.BY_MODULE)) {
          console.print(linking.link(byModule).table());
        }
        return e.report(source, analysis, console);
      }
      if (arguments.has(Flag.BY_MODULE)) {
        ModuleSizes sizes = linking.link(byModule);
        sizes.checkAgainst(linking.image());
        console.print("\n" + sizes.table());
      }
    } catch (IOException e) {
      throw Builds.scratchFailure(e);
    }
    return ExitCode.SUCCESS.number();
  }

  int boards() {
    if (arguments.operands().isEmpty()) {
      Boards.BUILT_IN.forEach(name -> describe(Boards.load(name)));
      console.print(
          "\n'flite boards NAME' prints a board's profile, to copy for your own design.\n");
    } else {
      console.print(Boards.profile(arguments.operands().get(0)));
    }
    return ExitCode.SUCCESS.number();
  }

  private void describe(Board board) {
    console.print(
        "%-16s %s\n  compiler: %s\n  emulator: %s\n"
            .formatted(
                board.name(),
                board.description(),
                where(Toolchain.find(board, console.environment())),
                where(new Emulator(board).find(console.environment()))));
  }

  private static String where(Optional<Path> tool) {
    return tool.map(path -> "found, " + path).orElse("not found");
  }
}
