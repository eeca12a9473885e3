package flite.driver;

import com.google.common.collect.ImmutableMap;
import flite.core.Program;
import java.util.Optional;

/**
 * The module that each definition of a program comes from.
 *
 * @param modules by the names that the front end has given to the definitions
 */
public record Origins(ImmutableMap<String, String> modules) {
  static final Origins NONE = new Origins(ImmutableMap.of());

  /** F-lite has no modules, only a program and the prelude. */
  static Origins ofFlite(Program program) {
    return new Origins(
        program.definitions().keySet().stream()
            .map(each -> each.name())
            .collect(
                ImmutableMap.toImmutableMap(
                    name -> name, name -> name.startsWith("Prelude.") ? "prelude" : "program")));
  }

  /**
   * Takes any definition. A pass names what it makes after what it makes it from, as {@code f#2} or
   * {@code f.go#1}, unless it serves the whole program, and then it has no module.
   */
  public Optional<String> moduleOf(String definition) {
    for (int end = definition.length(); end > 0; end--) {
      if ((end == definition.length() || ".#".indexOf(definition.charAt(end)) >= 0)
          && modules.containsKey(definition.substring(0, end))) {
        return Optional.ofNullable(modules.get(definition.substring(0, end)));
      }
    }
    return Optional.empty();
  }
}
