package flite.cbackend.host;

import com.google.common.collect.ImmutableList;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import flite.cbackend.host.UserCode.Input;
import flite.core.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The user's code with its sources compiled, ready for the linker. */
public record UserObjects(UserCode code, ImmutableList<CompiledSource> sources) {
  public static final UserObjects NONE =
      new UserObjects(
          new UserCode(
              ImmutableList.of(), ImmutableList.of(), ImmutableList.of(), ImmutableList.of()),
          ImmutableList.of());

  /** How a file starts if it holds all its code: ELF, Mach-O, or an archive that is not thin. */
  private static final ImmutableList<String> SELF_CONTAINED =
      ImmutableList.of("\177ELF", "\317\372\355\376", "!<arch>\n");

  public boolean isEmpty() {
    return code.inputs().isEmpty();
  }

  /**
   * Returns what to link after the program. A linker takes from a library only what it misses by
   * then, so the objects all come first, wherever the user has put them.
   */
  public ImmutableList<String> linkWords() {
    List<String> objects = new ArrayList<>(Trees.map(sources, each -> each.object().toString()));
    List<String> libraries =
        new ArrayList<>(Trees.map(code.libraryFolders(), each -> "-L" + UserCode.word(each)));
    for (Input input : code.inputs()) {
      switch (input.kind()) {
        case SOURCE -> {}
        case OBJECT -> objects.add(UserCode.word(input.name()));
        case ARCHIVE -> libraries.add(UserCode.word(input.name()));
        case LIBRARY -> libraries.add("-l" + input.name());
      }
    }
    return ImmutableList.<String>builder().addAll(objects).addAll(libraries).build();
  }

  /**
   * Returns a digest of all that the linker reads for this code, unless only the linker can tell
   * what that is. An object stands for its source and every header.
   */
  public Optional<String> digest() throws IOException {
    Hasher hasher = Hashing.murmur3_128().newHasher();
    for (String word : linkWords()) {
      byte[] bytes = word.getBytes(StandardCharsets.UTF_8);
      // That one is a part of the C library, which is taken to change only with the compiler.
      if (!word.equals(CCompiler.MATH_LIBRARY)) {
        bytes = word.startsWith("-") ? new byte[0] : Files.readAllBytes(Path.of(word));
        if (!isSelfContained(bytes)) {
          return Optional.empty();
        }
      }
      hasher.putInt(bytes.length).putBytes(bytes);
    }
    return Optional.of(hasher.hash().toString());
  }

  private static boolean isSelfContained(byte[] file) {
    String start = new String(file, 0, Math.min(file.length, 8), StandardCharsets.ISO_8859_1);
    return SELF_CONTAINED.stream().anyMatch(start::startsWith);
  }

  /** Returns the user's name for a file that the linker reads. */
  public String nameOf(String linked) {
    return sources.stream()
        .filter(each -> each.object().toString().equals(linked))
        .map(CompiledSource::name)
        .findFirst()
        .orElse(linked);
  }

  /** Puts the user's own names in a message of the linker, in place of temporary ones. */
  public String inUsersTerms(String message) {
    String text = message;
    for (CompiledSource source : sources) {
      text = text.replace(source.object().toString(), source.name());
    }
    return text.replaceAll("[^\\s;(]*/" + Scratch.PREFIX + "\\w+/", "");
  }
}
