package flite.haskell.types;

import com.google.common.collect.ImmutableMap;

/** What a board has for a program to name: the numbers of its ports and interrupts, and a clock. */
public record Wiring(
    String board,
    ImmutableMap<String, Integer> ports,
    ImmutableMap<String, Integer> interrupts,
    boolean hasClock) {}
