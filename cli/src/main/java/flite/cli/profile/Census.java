package flite.cli.profile;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import flite.supercombinator.lift.NewDefinitions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The live heap over a run. The runtime's {@code hosted/census.c} defines the file's format. */
public record Census(ImmutableList<Sample> samples) {
  private static final String HEADER = "flite-census 1";
  private static final String SAMPLE = "sample ";

  /**
   * The live heap at one moment.
   *
   * @param allocated the bytes allocated so far, which serve as the clock
   * @param live bytes, by the name of a constructor, or of the function whose code made a closure
   */
  public record Sample(long allocated, ImmutableMap<String, Long> live) {
    long total() {
      return live.values().stream().mapToLong(Long::longValue).sum();
    }
  }

  /** Reads the whole samples. A run that was interrupted may have left half of one after them. */
  public static Census read(Path file) throws IOException {
    ImmutableList.Builder<Sample> samples = ImmutableList.builder();
    try (BufferedReader in =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      String header = in.readLine();
      checkState(header == null || header.equals(HEADER), "a census starts with %s", header);
      long allocated = 0;
      Map<String, Long> live = new LinkedHashMap<>();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        int space = line.indexOf(' ');
        if (line.equals("end")) {
          samples.add(new Sample(allocated, ImmutableMap.copyOf(live)));
          live.clear();
        } else if (line.startsWith(SAMPLE) && line.length() > SAMPLE.length()) {
          allocated = Long.parseLong(line.substring(SAMPLE.length()));
        } else if (space > 0 && !line.startsWith(SAMPLE)) {
          String name = NewDefinitions.stem(line.substring(space + 1));
          live.merge(name, Long.parseLong(line.substring(0, space)), Long::sum);
        }
      }
    }
    return new Census(samples.build());
  }

  long allocated() {
    return samples.isEmpty() ? 0 : samples.get(samples.size() - 1).allocated();
  }

  long peak() {
    return samples.stream().mapToLong(Sample::total).max().orElse(0);
  }
}
