package flite.fpga.profile;

import com.google.common.collect.Range;
import flite.fpga.profile.DeviceKind.Place;
import flite.fpga.profile.InterruptController.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a profile's interrupt controller, and sees that each of its lines has one device. */
final class InterruptLines {
  private static final String KEY = "interrupt-controller";

  private final Settings settings;
  private final Optional<InterruptController> controller;
  private final Map<Integer, String> owners = new HashMap<>();

  InterruptLines(Settings settings, Addresses addresses, Core core) {
    this.settings = settings;
    boolean isCortex = core instanceof Core.CortexM;
    List<Kind> kinds = isCortex ? List.of(Kind.NVIC) : List.of(Kind.values());
    Optional<Place<Kind>> place = settings.newer(KEY, text -> Place.parse(text, kinds, core));
    place.ifPresent(at -> addresses.claim(KEY, at.registers()));
    controller =
        isCortex
            ? Optional.of(new InterruptController(Kind.NVIC, 0))
            : place.map(at -> new InterruptController(at.kind(), at.address()));
  }

  Optional<InterruptController> controller() {
    return controller;
  }

  /** Reads the line that a setting names. Mistakes are thrown as in {@link Values}. */
  int take(String key, String text) {
    int line = Integer.parseInt(Values.match(text, "\\d{1,9}", "the number of a line").group());
    if (!settings.has(KEY) && controller.isEmpty()) {
      throw new IllegalArgumentException("this needs the setting " + KEY);
    }
    Range<Integer> lines = controller.map(each -> each.kind().lines()).orElse(Range.all());
    if (!lines.contains(line)) {
      throw Values.expected(
          "a line from %s to %s".formatted(lines.lowerEndpoint(), lines.upperEndpoint()), text);
    }
    String owner = owners.putIfAbsent(line, key);
    if (owner != null) {
      throw new IllegalArgumentException("'%s' has line %s already".formatted(owner, line));
    }
    return line;
  }
}
