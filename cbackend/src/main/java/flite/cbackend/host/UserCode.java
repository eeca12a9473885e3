package flite.cbackend.host;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import flite.core.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The C, the objects and the libraries that the user gives beside a program.
 *
 * @param inputs in the order of the command line
 * @param macros each as {@code NAME} or {@code NAME=TEXT}
 */
public record UserCode(
    ImmutableList<Input> inputs,
    ImmutableList<String> includeFolders,
    ImmutableList<String> libraryFolders,
    ImmutableList<String> macros) {

  /** What an input is. */
  public enum Kind {
    SOURCE,
    OBJECT,
    ARCHIVE,
    /** A name for the linker to look up, as after {@code -l}. */
    LIBRARY
  }

  /** A file or a library, by the name that the user has given. */
  public record Input(Kind kind, String name) {}

  /** Returns the names of the inputs that are files. */
  public ImmutableList<String> files() {
    return inputs.stream()
        .filter(input -> input.kind() != Kind.LIBRARY)
        .map(Input::name)
        .collect(toImmutableList());
  }

  /** Returns the files of the user's folders, be they there or not, that the libraries may be. */
  public ImmutableList<String> libraryFiles() {
    ImmutableList.Builder<String> files = ImmutableList.builder();
    for (Input input : inputs) {
      if (input.kind() == Kind.LIBRARY) {
        String name = input.name();
        List<String> spellings =
            name.startsWith(":")
                ? List.of(name.substring(1))
                : List.of("lib" + name + ".a", "lib" + name + ".so", "lib" + name + ".dylib");
        libraryFolders.forEach(folder -> spellings.forEach(each -> files.add(folder + "/" + each)));
      }
    }
    return files.build();
  }

  /**
   * Compiles each source on its own, and goes on past one that has mistakes.
   *
   * @param header the text of {@code flite.h}
   * @param folder an empty one, for the objects
   */
  public UserObjects compile(CCompiler compiler, String header, Path folder) throws IOException {
    Files.writeString(folder.resolve("flite.h"), header);
    CCompiler withFolders =
        compiler
            .withFlags(Trees.map(macros, macro -> "-D" + macro))
            .withFlags(Trees.map(includeFolders, each -> "-I" + word(each)))
            .withFlags(List.of("-I" + folder));
    try {
      return new UserObjects(
          this,
          IntStream.range(0, inputs.size())
              .parallel()
              .filter(i -> inputs.get(i).kind() == Kind.SOURCE)
              .mapToObj(
                  i -> unchecked(withFolders, inputs.get(i).name(), folder.resolve("user" + i)))
              .collect(toImmutableList()));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static CompiledSource unchecked(CCompiler compiler, String source, Path stem) {
    try {
      return CompiledSource.of(compiler, source, stem);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** Spells a path so that no tool takes it for an option, a file of options or the sysroot. */
  static String word(String path) {
    return path.matches("(?s)[-@=$].*") ? "./" + path : path;
  }
}
