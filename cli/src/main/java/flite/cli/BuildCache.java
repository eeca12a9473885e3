package flite.cli;

import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.primitives.Bytes;
import flite.cbackend.host.Scratch;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The images that a user has built lately, one file each, named by {@link BuildKey}.
 *
 * <p>Concurrent runs need no lock: a file arrives by a rename, and is read whole before it is used,
 * so it can be deleted at any time. It ends in a checksum, since a crash can cut it short. A cache
 * only saves time, so whatever goes wrong with it counts as a miss.
 */
final class BuildCache {
  /** Keeps nothing. */
  static final BuildCache NONE = new BuildCache(Optional.empty(), 0, 0);

  private static final long MOST_BYTES = 100L << 20;
  private static final int MOST_IMAGES = 500;
  private static final int CHECKSUM_BYTES = 4;
  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private final Optional<Path> folder;
  private final long mostBytes;
  private final int mostImages;

  BuildCache(Optional<Path> folder, long mostBytes, int mostImages) {
    this.folder = folder;
    this.mostBytes = mostBytes;
    this.mostImages = mostImages;
  }

  static BuildCache ofUser(Console console) {
    Optional<Path> folder =
        Stream.of(
                Path.of(console.variable("XDG_CACHE_HOME")),
                Path.of(console.variable("HOME"), ".cache"))
            .filter(caches -> caches.isAbsolute() && !console.isOn("FLITE_NO_CACHE"))
            .findFirst()
            .map(caches -> caches.resolve("flite/builds"));
    return new BuildCache(folder, MOST_BYTES, MOST_IMAGES);
  }

  Optional<byte[]> get(String key) {
    return folder.flatMap(images -> read(images.resolve(key)));
  }

  private static Optional<byte[]> read(Path file) {
    try {
      byte[] entry = Files.readAllBytes(file);
      byte[] image = Arrays.copyOf(entry, Math.max(0, entry.length - CHECKSUM_BYTES));
      if (image.length == 0 || !Arrays.equals(entry, withChecksum(image))) {
        return Optional.empty();
      }
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(image);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void put(String key, byte[] image) {
    if (folder.isEmpty()) {
      return;
    }
    try {
      Files.createDirectories(folder.get(), asFileAttribute(fromString("rwx------")));
      OutputFile.replace(folder.get().resolve(key), withChecksum(image), /* executable= */ false);
      evict(folder.get());
    } catch (IOException e) {
      // The next run builds the image again.
    }
  }

  private static byte[] withChecksum(byte[] image) {
    return Bytes.concat(image, Hashing.crc32().hashBytes(image).asBytes());
  }

  /** A file as it was at one moment: sorting needs times that no other run can change. */
  private record Entry(File file, long used, long size) {}

  /** Deletes the images that were used longest ago, and what a killed run has left. */
  private void evict(Path images) throws IOException {
    List<Entry> newestFirst;
    try (Stream<Path> files = Files.list(images)) {
      newestFirst =
          files
              .map(Path::toFile)
              .map(file -> new Entry(file, file.lastModified(), file.length()))
              .sorted(Comparator.comparingLong(Entry::used).reversed())
              .toList();
    }
    long bytes = 0;
    int count = 0;
    for (Entry entry : newestFirst) {
      if (!entry.file().getName().startsWith(Scratch.PREFIX)) {
        bytes += entry.size();
        count++;
        if (bytes > mostBytes || count > mostImages) {
          Files.deleteIfExists(entry.file().toPath());
        }
      } else if (entry.used() < System.currentTimeMillis() - ABANDONED_AFTER.toMillis()) {
        MoreFiles.deleteRecursively(entry.file().toPath(), RecursiveDeleteOption.ALLOW_INSECURE);
      }
    }
  }
}
