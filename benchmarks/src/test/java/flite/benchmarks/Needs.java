package flite.benchmarks;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import flite.cbackend.host.SearchPath;
import flite.fpga.emulator.Emulator;
import flite.fpga.image.Toolchain;
import flite.fpga.profile.Board;
import flite.fpga.profile.Boards;

/** What a test may need. Without it the test is skipped, or fails if {@code CI=true}. */
final class Needs {
  private Needs() {}

  static void ghc() {
    need(SearchPath.find("ghc").isPresent(), "GHC");
  }

  static void board(String name) {
    Board board = Boards.load(name);
    need(Toolchain.find(board, System.getenv()).isPresent(), "the compiler for " + name);
    need(new Emulator(board).find(System.getenv()).isPresent(), "the emulator for " + name);
  }

  /** Returns the base image. Both variables come from {@code .ci/with-podman}. */
  static String containerEngine() {
    need(System.getenv("DOCKER_HOST") != null, "a container engine, named by DOCKER_HOST");
    return System.getenv().getOrDefault("FLITE_BASE_IMAGE", "debian:bookworm-slim");
  }

  private static void need(boolean present, String what) {
    assertTrue(present || !"true".equals(System.getenv("CI")), "CI lacks " + what);
    assumeTrue(present, "needs " + what);
  }
}
