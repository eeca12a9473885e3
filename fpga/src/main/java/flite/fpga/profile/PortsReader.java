package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import flite.fpga.profile.Board.Port;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;

/** Reads a profile's ports. One without a number gets the least that is free. */
final class PortsReader {
  private static final int LARGEST = (1 << 28) - 1;
  private static final int UNNUMBERED = 0;

  private PortsReader() {}

  static ImmutableList<Port> read(Settings settings, Addresses addresses) {
    List<Port> written = new ArrayList<>();
    Map<Integer, String> names = new HashMap<>();
    for (String name : settings.family("port", "a port", "leds")) {
      String key = "port " + name;
      for (Port port :
          settings.optional(key, text -> port(settings, name, text)).stream().toList()) {
        written.add(port);
        addresses.claim(key, Register.word(port.address()).region());
        String earlier = names.putIfAbsent(port.number(), name);
        if (earlier != null && port.number() != UNNUMBERED) {
          settings.reject(key, "port %s is already '%s'".formatted(port.number(), earlier));
        }
      }
    }
    ImmutableList.Builder<Port> ports = ImmutableList.builder();
    int free = 1;
    for (Port port : written) {
      while (names.containsKey(free)) {
        free++;
      }
      ports.add(port.number() == UNNUMBERED ? new Port(port.name(), free++, port.address()) : port);
    }
    return ports.build();
  }

  private static Port port(Settings settings, String name, String text) {
    MatchResult place =
        Values.match(
            text,
            "(?:" + Values.NUMBER + "\\h+at\\h+)?(\\S+)",
            "'NUMBER at ADDRESS', as in '2 at 0x40000000'");
    long address = Values.address(Phrase.of(place.group(2)).text());
    if (place.group(1) == null) {
      settings.needFormatTwo("a port that is not 'NUMBER at ADDRESS'");
      return new Port(name, UNNUMBERED, address);
    }
    long number = Values.integer(place.group(1));
    if (number == 0 || number > LARGEST) {
      throw Values.expected(
          "a number from 1 to " + LARGEST + " (0 is the console)", place.group(1));
    }
    return new Port(name, (int) number, address);
  }
}
