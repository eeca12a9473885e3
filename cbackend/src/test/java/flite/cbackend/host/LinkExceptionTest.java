package flite.cbackend.host;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class LinkExceptionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        /usr/bin/ld: p.o: in function `group_1':
        p.c:(.text+0x1): undefined reference to `read_adc'
        /usr/bin/ld: p.c:(.text+0x9): undefined reference to `_tick'
        /usr/bin/ld: p.o:p.c:(.text+0x19): more undefined references to `_tick' follow
        """,
        """
        p.o:p.c:function group_1: error: undefined reference to 'read_adc'
        p.o:p.c:function group_1: error: undefined reference to '_tick'
        """,
        """
        ld.lld: error: undefined symbol: read_adc
        >>> referenced by p.c
        >>> did you mean: read_dac
        ld.lld: error: undefined symbol: _tick
        """,
        """
        ld64.lld: error: undefined symbol: _read_adc
        ld64.lld: error: undefined symbol: __tick
        """,
        """
        tcc: error: undefined symbol 'read_adc'
        tcc: error: unresolved reference to '_tick'
        """,
        """
        Undefined symbols for architecture arm64:
          "_read_adc", referenced from:
              _group_1 in p.o
          "__tick", referenced from:
              _group_1 in p.o
        ld: symbol(s) not found for architecture arm64
        """,
        """
        ld: Undefined symbols:
          _read_adc, referenced from:
              _group_1 in p.o
          __tick, referenced from:
              _group_1 in p.o
        """
      })
  void eachLinkersMissingSymbolsAreFound(String said) {
    assertEquals(Set.of("read_adc", "_tick"), new LinkException("", said).missing());
  }

  @Test
  void aSymbolThatIsThereTwiceIsNotMissing() {
    String said = "a.c:(.text+0x0): multiple definition of `main'; p.o: first defined here";
    assertEquals(Set.of(), new LinkException("", said).missing());
  }
}
