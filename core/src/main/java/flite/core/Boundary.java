package flite.core;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/**
 * What a program and the world outside know each other by.
 *
 * @param hasMain false if it only exports functions
 * @param functions the foreign declarations that it reaches, in the order of their numbers
 * @param ports the number of each port that it names
 * @param interrupts likewise
 */
public record Boundary(
    boolean hasMain,
    ImmutableList<ForeignFunction> functions,
    ImmutableMap<String, Integer> ports,
    ImmutableMap<String, Integer> interrupts) {

  public static final Boundary PLAIN =
      new Boundary(true, ImmutableList.of(), ImmutableMap.of(), ImmutableMap.of());

  public boolean has(ForeignFunction.Form form) {
    return functions.stream().anyMatch(each -> each.form() == form);
  }

  public boolean hasCallbacks() {
    return functions.stream().anyMatch(ForeignFunction::callsHaskell);
  }
}
