package flite.benchmarks.report;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class RatioTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          direct                        | ''
          direct,template,ghc           | direct / ghc, template / ghc
          ghc,direct                    | ghc / direct
          direct,ghc-tuned              | direct / ghc-tuned
          ghc-tuned,ghc                 | ghc-tuned / ghc
          direct,ghc,ghc-tuned          | direct / ghc, direct / ghc-tuned
          direct,template,ghc-tuned,ghc | direct / ghc, direct / ghc-tuned, template / ghc
          ghc,ghc-tuned,direct          | ghc / direct, ghc-tuned / direct
          """)
  void theOrderOfTheEnginesDecides(String engines, String ratios) {
    assertEquals(
        ratios,
        Ratio.among(List.of(engines.split(","))).stream().map(Ratio::label).collect(joining(", ")));
  }
}
