package flite.fpga.profile;

import com.google.common.collect.ImmutableList;
import flite.fpga.profile.DeviceKind.Place;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.MatchResult;

/** Gives their meaning to the settings for timers and interrupts, and gathers a board's devices. */
final class PeripheralsReader {
  private static final String TIMER = "timer";
  private static final String TIMER_CLOCK = "timer-clock";
  private static final String TIMER_LINE = "timer-interrupt";
  private static final String INTERRUPT = "interrupt";
  private static final String START = "interrupt-start";
  private static final String CLEAR = "interrupt-clear";
  private static final String EXIT = "exit-register";

  private record Source(int line, boolean isEdge) {}

  private final Settings settings;
  private final Addresses addresses;
  private final Core core;
  private final InterruptLines lines;
  private final Optional<Long> clock;
  private final ConsoleReader console;

  PeripheralsReader(Settings settings, Addresses addresses, Core core) {
    this.settings = settings;
    this.addresses = addresses;
    this.core = core;
    lines = new InterruptLines(settings, addresses, core);
    clock = settings.newer("clock", Values::frequency);
    console = new ConsoleReader(settings, addresses, lines, clock);
  }

  ConsoleReader console() {
    return console;
  }

  Peripherals devices() {
    Optional<Register> exit = settings.newer(EXIT, RegisterSyntax.ABSOLUTE::register);
    exit.ifPresent(register -> addresses.claim(EXIT, register.region()));
    return new Peripherals(
        addresses.writes("start", RegisterSyntax.ABSOLUTE),
        console.uart(),
        timer(),
        lines.controller(),
        interrupts(),
        // A MicroBlaze wakes only if the design drives its Wakeup input.
        settings.newer("sleep", Values::yesOrNo).orElse(!(core instanceof Core.MicroBlaze)),
        exit.map(register -> OptionalLong.of(register.address())).orElse(OptionalLong.empty()));
  }

  private Optional<Timer> timer() {
    Optional<Place<Timer.Kind>> place =
        settings.newer(TIMER, text -> Place.parse(text, List.of(Timer.Kind.values()), core));
    Optional<Long> hertz = settings.newer(TIMER_CLOCK, Values::frequency).or(() -> clock);
    Optional<Integer> line = settings.newer(TIMER_LINE, text -> lines.take(TIMER_LINE, text));
    if (!settings.has(TIMER)) {
      settings.forbid("needs a timer", TIMER_CLOCK, TIMER_LINE);
    }
    if (place.isEmpty()) {
      return Optional.empty();
    }
    Timer.Kind kind = place.get().kind();
    addresses.claim(TIMER, place.get().registers());
    if (!settings.has("clock") && !settings.has(TIMER_CLOCK)) {
      settings.reject(TIMER, "a timer needs its rate, as in 'clock = 100 MHz', or " + TIMER_CLOCK);
    }
    if (!kind.needsLine()) {
      settings.forbid("is not for this timer, which needs no line", TIMER_LINE);
    } else if (!settings.has(TIMER_LINE)) {
      settings.reject(
          TIMER, "this timer's counter wraps around, so it needs '" + TIMER_LINE + " = LINE'");
    }
    OptionalInt wired =
        kind == Timer.Kind.SYSTICK
            ? OptionalInt.of(Timer.SYSTICK_LINE)
            : line.map(OptionalInt::of).orElse(OptionalInt.empty());
    return hertz.map(rate -> new Timer(kind, place.get().address(), rate, wired));
  }

  private ImmutableList<Interrupt> interrupts() {
    ImmutableList.Builder<Interrupt> interrupts = ImmutableList.builder();
    for (String name : settings.family(INTERRUPT, "an interrupt", "button")) {
      String key = INTERRUPT + " " + name;
      Optional<Source> source = settings.newer(key, text -> source(key, text));
      ImmutableList<Write> start = addresses.writes(START + " " + name, RegisterSyntax.ABSOLUTE);
      ImmutableList<Write> clear = addresses.writes(CLEAR + " " + name, RegisterSyntax.ABSOLUTE);
      source.ifPresent(
          at -> interrupts.add(new Interrupt(name, at.line(), at.isEdge(), start, clear)));
    }
    for (String word : List.of(START, CLEAR)) {
      for (String name : settings.family(word, "an interrupt", "button")) {
        if (!settings.has(INTERRUPT + " " + name)) {
          settings.forbid("needs 'interrupt %s = LINE'".formatted(name), word + " " + name);
        }
      }
    }
    return interrupts.build();
  }

  private Source source(String key, String text) {
    MatchResult source =
        Values.match(text, "(\\d+)(?:,?\\h+(?:(edge)|level))?", "a line, as in '5' or '5 edge'");
    return new Source(lines.take(key, source.group(1)), source.group(2) != null);
  }
}
