package flite.fpga.emulator;

import flite.cbackend.host.Child;
import flite.cbackend.host.Scratch;
import flite.cbackend.host.SearchPath;
import flite.cbackend.host.ToolException;
import flite.core.Trees;
import flite.fpga.image.ImageFile;
import flite.fpga.profile.Board;
import flite.fpga.profile.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs the command that a profile gives to load or simulate an image. No shell is involved: a
 * placeholder becomes a path within its word, whatever characters that has.
 */
public final class Loader {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");

  private Loader() {}

  /**
   * Gives the command our own standard streams, and returns its exit code.
   *
   * @param elf an image for the hardware
   */
  public static int run(Board board, Path elf) throws IOException {
    List<String> words = board.loading().command();
    try (Scratch scratch = Scratch.create()) {
      Map<String, Path> paths = new HashMap<>();
      paths.put("{folder}", folderOf(board));
      for (ImageFormat format : ImageFormat.values()) {
        if (words.stream().anyMatch(word -> word.contains(format.placeholder()))) {
          byte[] image = ImageFile.convert(Files.readAllBytes(elf), format, board);
          Path file = scratch.resolve("program." + format.ending());
          paths.put(format.placeholder(), Files.write(file, image));
        }
      }
      List<String> command = Trees.map(words, word -> filled(word, paths));
      if (SearchPath.find(command.get(0)).isEmpty()) {
        throw new ToolException(
            """
            cannot find the program '%s', which 'run' names in %s
            For one beside the profile, start its path with {folder}/."""
                .formatted(command.get(0), board.name()));
      }
      return Child.run(new ProcessBuilder(command).inheritIO());
    }
  }

  private static Path folderOf(Board board) {
    Path profile = Path.of(board.name()).toAbsolutePath();
    return Objects.requireNonNullElse(profile.getParent(), profile);
  }

  /** Other braces stay, since the scripts of debuggers are full of them. */
  private static String filled(String word, Map<String, Path> paths) {
    return PLACEHOLDER
        .matcher(word)
        .replaceAll(
            found -> {
              Path path = paths.get(found.group());
              return Matcher.quoteReplacement(path == null ? found.group() : path.toString());
            });
  }
}
