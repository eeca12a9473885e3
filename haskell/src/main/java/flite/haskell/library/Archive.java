package flite.haskell.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import flite.haskell.types.Catalogue;
import flite.haskell.types.Compiled;
import flite.haskell.types.ConstructorInfo;
import flite.haskell.types.Entity;
import flite.haskell.types.Instance;
import flite.haskell.types.Type;
import flite.haskell.types.TypeInfo;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The library's catalogue as one block of bytes, in which an entry is found without reading others.
 *
 * <pre>
 * slot count, string count
 * for each slot of a hash table of keys: where its entry starts, or 0
 * for each string: where it starts; then where the last one ends
 * the strings, in UTF-8; the entries, each of which starts with its key
 * </pre>
 *
 * Only the flite that wrote it ever reads it, so the format has no version.
 */
public final class Archive implements Catalogue.Stored {
  static final String RESOURCE = "library.bin";

  /** Stands in while the library itself is being checked. */
  static final Archive EMPTY = new Archive(new ArchiveWriter().bytes());

  static final int HEADER_BYTES = 2 * Integer.BYTES;

  /** What the key of each sort of entry starts with. */
  enum Section {
    MODULES,
    EXPORTS,
    VALUE,
    CONSTRUCTOR,
    TYPE,
    INSTANCES,
    CODE;

    String key(String name) {
      return this + " " + name;
    }
  }

  private static final Supplier<Archive> BUILT_IN = Suppliers.memoize(Archive::load);

  private final ByteBuffer buffer;
  private final int slots;

  Archive(byte[] bytes) {
    this.buffer = ByteBuffer.wrap(bytes);
    this.slots = buffer.getInt(0);
  }

  /** Returns flite's own library. Threads can share it. */
  public static Archive builtIn() {
    return BUILT_IN.get();
  }

  private static Archive load() {
    try (InputStream in = Archive.class.getResourceAsStream(RESOURCE)) {
      return new Archive(
          requireNonNull(in, "the Haskell library has not been built").readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String string(int number) {
    int index = HEADER_BYTES + Integer.BYTES * (slots + number);
    int start = buffer.getInt(index);
    return new String(buffer.array(), start, buffer.getInt(index + Integer.BYTES) - start, UTF_8);
  }

  private <T> @Nullable T find(Section section, String name, Function<Decoder, T> reading) {
    String key = section.key(name);
    for (int slot = Math.floorMod(key.hashCode(), slots); ; slot = (slot + 1) % slots) {
      int start = buffer.getInt(HEADER_BYTES + Integer.BYTES * slot);
      if (start == 0) {
        return null;
      }
      Decoder entry = new Decoder(buffer.array(), start, this::string);
      if (entry.string().equals(key)) {
        return reading.apply(entry);
      }
    }
  }

  @Override
  public @Nullable ImmutableList<Entity> exports(String module) {
    return find(Section.EXPORTS, module, entry -> entry.list(entry::entity));
  }

  @Override
  public @Nullable Type value(String key) {
    return find(Section.VALUE, key, Decoder::type);
  }

  @Override
  public @Nullable ConstructorInfo constructor(String key) {
    return find(Section.CONSTRUCTOR, key, Decoder::constructor);
  }

  @Override
  public @Nullable TypeInfo type(String key) {
    return find(Section.TYPE, key, Decoder::info);
  }

  @Override
  public @Nullable ImmutableList<Instance> instances(String bucket) {
    return find(Section.INSTANCES, bucket, entry -> entry.list(entry::instance));
  }

  @Override
  public @Nullable Compiled code(String key) {
    return find(Section.CODE, key, Decoder::compiled);
  }

  @Override
  public ImmutableList<String> modules() {
    return Objects.requireNonNullElse(
        find(Section.MODULES, "", entry -> entry.list(entry::string)), ImmutableList.of());
  }
}
