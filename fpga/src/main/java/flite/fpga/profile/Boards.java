package flite.fpga.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Finds boards: those that are built in, and those in users' files. */
public final class Boards {
  public static final ImmutableList<String> BUILT_IN =
      ImmutableList.of(
          "microblaze-qemu",
          "microblaze-64k",
          "riscv32-qemu",
          "microblaze-v",
          "litex",
          "picosoc",
          "neorv32",
          "sifive-e",
          "mps2-an385");

  private static final int LARGEST_PROFILE = 1 << 20;

  private Boards() {}

  /**
   * Returns the built-in board of this name, or else the one that the file describes.
   *
   * @throws ProfileException if there is neither, or the profile has mistakes
   */
  public static Board load(String nameOrPath) {
    return load(nameOrPath, warning -> {});
  }

  /** Like {@link #load(String)}, and tells of settings that may serve badly on hardware. */
  public static Board load(String nameOrPath, Consumer<String> warnings) {
    byte[] profile =
        BUILT_IN.contains(nameOrPath) ? profile(nameOrPath).getBytes(UTF_8) : read(nameOrPath);
    return ProfileReader.read(nameOrPath, profile, warnings);
  }

  /**
   * Returns the text of a built-in board's profile.
   *
   * @throws ProfileException if there is no such board
   */
  public static String profile(String name) {
    if (!BUILT_IN.contains(name)) {
      throw unknown(name, "no such built-in board");
    }
    try {
      return Resources.toString(Resources.getResource(Boards.class, name + ".board"), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] read(String path) {
    Path file = Path.of(path);
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw unknown(path, "no such built-in board or profile file");
    }
    try (InputStream stream = Files.newInputStream(file)) {
      byte[] bytes = stream.readNBytes(LARGEST_PROFILE);
      if (stream.read() >= 0) {
        throw new ProfileException(path + ": error: over 1 MB long, so this is no board profile");
      }
      return bytes;
    } catch (IOException e) {
      String cause = Files.isReadable(file) ? e.getMessage() : "permission denied";
      throw new ProfileException(path + ": error: cannot read this board profile: " + cause);
    }
  }

  private static ProfileException unknown(String name, String problem) {
    return new ProfileException(
        "%s: error: %s\nThe built-in boards are %s."
            .formatted(name, problem, String.join(", ", BUILT_IN)));
  }
}
