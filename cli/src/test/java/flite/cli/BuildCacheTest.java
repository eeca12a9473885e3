package flite.cli;

import static flite.cli.InProcess.assertSuccess;
import static flite.cli.InProcess.flite;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import flite.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCacheTest {
  /** A C compiler that notes each build, and writes anything to the file after {@code -o}. */
  private static final String COUNTING_CC =
      """
      #!/bin/sh
      [ "$1" != -v ] || exit
      echo >>"$0.calls"
      while [ "$1" != -o ]; do shift; done
      echo image >"$2"
      """;

  @TempDir Path folder;

  private BuildCache cache(long bytes, int images) {
    return new BuildCache(Optional.of(folder), bytes, images);
  }

  @Test
  void onlyAChangeThatMattersBuildsAgain() throws IOException {
    Path cc = Files.writeString(folder.resolve("cc"), COUNTING_CC);
    assertTrue(cc.toFile().setExecutable(true));
    Path ports = Files.writeString(folder.resolve("ports.c"), "");
    assertEquals(1, compilerCalls(flite()));
    assertEquals(1, compilerCalls(flite()));
    assertEquals(2, compilerCalls(flite(), "-Os"));
    assertEquals(3, compilerCalls(flite(), "--heap", "1M"));
    assertEquals(4, compilerCalls(flite().with("CPATH", "/opt")));
    assertEquals(5, compilerCalls(flite().with("FLITE_NO_CACHE", "1")));
    assertEquals(6, compilerCalls(flite().with("CFLAGS", "'" + ports + "'")));
    Files.writeString(ports, "int changed;");
    assertEquals(7, compilerCalls(flite().with("CFLAGS", "'" + ports + "'")));
    assertEquals(7, compilerCalls(flite()));
    Files.writeString(cc, COUNTING_CC + "# a later version\n");
    assertEquals(8, compilerCalls(flite()));
    assertSuccess("", build(flite().reading("main = 2")));
    assertEquals(9, compilerCalls(flite()));
  }

  private int compilerCalls(InProcess flite, String... options) throws IOException {
    assertSuccess("", build(flite.reading("main = 1"), options));
    return Files.readAllLines(folder.resolve("cc.calls")).size();
  }

  private Outcome build(InProcess flite, String... options) {
    Stream<String> words = Stream.of("build", "-", "-o", folder.resolve("out").toString());
    return flite
        .with("HOME", folder.toString())
        .with("CC", folder.resolve("cc").toString())
        .call(Stream.concat(words, Stream.of(options)).toArray(String[]::new));
  }

  @Test
  void theImageUsedLongestAgoGoesFirst() throws IOException {
    BuildCache cache = cache(1000, 2);
    cache.put("a", new byte[] {1});
    cache.put("b", new byte[] {2});
    Files.setLastModifiedTime(folder.resolve("a"), FileTime.fromMillis(1000));
    Files.setLastModifiedTime(folder.resolve("b"), FileTime.fromMillis(2000));
    assertArrayEquals(new byte[] {1}, cache.get("a").orElseThrow());
    cache.put("c", new byte[] {3});
    assertEquals(Set.of("a", "c"), Set.of(folder.toFile().list()));
  }

  @Test
  void theBytesAreBounded() {
    BuildCache cache = cache(1000, 100);
    IntStream.range(0, 10).forEach(i -> cache.put("key" + i, new byte[300]));
    assertEquals(3, folder.toFile().list().length);
  }

  @Test
  void aDamagedImageIsAMiss() throws IOException {
    BuildCache cache = cache(1000, 2);
    cache.put("a", new byte[100]);
    Files.write(folder.resolve("a"), new byte[50]);
    assertTrue(cache.get("a").isEmpty());
  }

  @Test
  void aFolderThatCannotBeMadeIsAMiss() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    BuildCache cache = new BuildCache(Optional.of(file.resolve("cache")), 1000, 2);
    cache.put("a", new byte[] {1});
    assertTrue(cache.get("a").isEmpty());
  }

  @Test
  void concurrentRunsNeverSeeTheWrongImage() {
    BuildCache cache = cache(1 << 20, 3);
    IntStream.range(0, 400)
        .parallel()
        .forEach(
            i -> {
              byte[] image = new byte[20_000];
              Arrays.fill(image, (byte) (i % 5));
              cache.put("key" + i % 5, image);
              cache.get("key" + i % 5).ifPresent(found -> assertArrayEquals(image, found));
            });
    assertTrue(folder.toFile().list().length <= 5);
  }
}
