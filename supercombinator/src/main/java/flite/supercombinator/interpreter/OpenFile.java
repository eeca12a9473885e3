package flite.supercombinator.interpreter;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** A buffered file of the {@link OperatingSystem}. Its methods give the primitives' results. */
final class OpenFile {
  private static final int BUFFER = 4096;

  /** In the order of the library's numbers. */
  enum Mode {
    READING(READ),
    WRITING(CREATE, WRITE, TRUNCATE_EXISTING),
    APPENDING(CREATE, APPEND),
    BOTH(CREATE, READ, WRITE),
    NEW_PRIVATE(CREATE_NEW, READ, WRITE),
    NEW(CREATE_NEW, READ, WRITE);

    private final ImmutableSet<StandardOpenOption> options;

    Mode(StandardOpenOption... options) {
      this.options = ImmutableSet.copyOf(options);
    }

    boolean isNew() {
      return options.contains(CREATE_NEW);
    }
  }

  /** In the order of the library's numbers. */
  enum Origin {
    START,
    HERE,
    END
  }

  final RecentBytes recent = new RecentBytes();

  private final FileChannel channel;
  private final Mode mode;
  private final Object identity;

  // At most one of the two holds anything.
  private final ByteBuffer input = ByteBuffer.allocate(BUFFER).limit(0);
  private final ByteBuffer output = ByteBuffer.allocate(BUFFER);

  OpenFile(Path path, Mode mode) throws IOException {
    boolean hasOwners = path.getFileSystem().supportedFileAttributeViews().contains("posix");
    this.channel =
        mode == Mode.NEW_PRIVATE && hasOwners
            ? FileChannel.open(
                path,
                mode.options,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
            : FileChannel.open(path, mode.options);
    this.mode = mode;
    this.identity = identity(path);
  }

  /** Returns what is equal for all names of one file. */
  static Object identity(Path path) throws IOException {
    Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    return key != null ? key : path.toRealPath();
  }

  /** Haskell lets a program have many readers of a file, or one writer. */
  boolean excludes(Object otherIdentity, Mode otherMode) {
    return identity.equals(otherIdentity) && (mode != Mode.READING || otherMode != Mode.READING);
  }

  long get() throws IOException {
    if (recent.hasUnread()) {
      return recent.reread();
    }
    if (!input.hasRemaining()) {
      flush();
      try {
        channel.read(input.clear());
      } finally {
        input.flip();
      }
    }
    return recent.remember(input.hasRemaining() ? Byte.toUnsignedInt(input.get()) : -1);
  }

  long put(byte value) throws IOException {
    if (input.hasRemaining() || recent.hasUnread() || !output.hasRemaining()) {
      settle();
    }
    output.put(value);
    return 0;
  }

  long flush() throws IOException {
    try {
      for (output.flip(); output.hasRemaining(); ) {
        channel.write(output);
      }
    } finally {
      output.clear();
    }
    return 0;
  }

  long seek(long offset, Origin origin) throws IOException {
    settle();
    long here = channel.position();
    long target =
        offset + (origin == Origin.START ? 0 : origin == Origin.HERE ? here : channel.size());
    return target < 0 ? FileFailure.INVALID.code : channel.position(target).position();
  }

  /** Java's truncation never lengthens a file, and may move its position. */
  long resize(long size) throws IOException {
    if (size < 0 || mode == Mode.READING) {
      return FileFailure.INVALID.code;
    }
    settle();
    long here = channel.position();
    if (size <= channel.size()) {
      channel.truncate(size);
    } else if (mode != Mode.APPENDING) {
      channel.write(ByteBuffer.allocate(1), size - 1);
    }
    while (channel.size() < size) {
      channel.write(ByteBuffer.allocate((int) Math.min(BUFFER, size - channel.size())));
    }
    channel.position(here);
    return 0;
  }

  long close() throws IOException {
    try (channel) {
      return flush();
    }
  }

  /** Empties the buffers, and brings the channel to where the program believes it to be. */
  private void settle() throws IOException {
    flush();
    if (input.hasRemaining() || recent.hasUnread()) {
      channel.position(channel.position() - input.remaining() - recent.dropUnread());
      input.limit(0);
    }
  }
}
