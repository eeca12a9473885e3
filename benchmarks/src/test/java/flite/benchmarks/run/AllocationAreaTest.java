package flite.benchmarks.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

final class AllocationAreaTest {
  @Test
  void theFastestSizeWinsThoughItsFirstTrialIsDisturbed() throws IOException {
    Set<String> tried = new HashSet<>();
    assertEquals(
        "16m", AllocationArea.best(size -> size.equals("16m") ? (tried.add(size) ? 9 : 1) : 2));
  }
}
