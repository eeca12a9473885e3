package flite.benchmarks.run;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.Immutable;
import flite.cbackend.Collector;

/**
 * The options of the {@code flite} command that make one engine. Each is spelled out, so that
 * neither a new default nor a board's profile can change what the engine's name means.
 */
@Immutable
record EngineOptions(String machine, String level, Collector collector) {
  ImmutableList<String> flags() {
    return ImmutableList.of(
        "--machine=" + machine, level, "--collector=" + Ascii.toLowerCase(collector.name()));
  }

  boolean isSmall() {
    return level.equals("-Os");
  }
}
