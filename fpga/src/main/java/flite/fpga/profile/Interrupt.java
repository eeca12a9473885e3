package flite.fpga.profile;

import com.google.common.collect.ImmutableList;

/**
 * An interrupt for which a program can wait by name.
 *
 * @param isEdge whether the device gives a pulse, and does not hold the line until it is cleared
 * @param start what makes the device interrupt
 * @param clear what the handler writes to end each interrupt
 */
public record Interrupt(
    String name,
    int line,
    boolean isEdge,
    ImmutableList<Write> start,
    ImmutableList<Write> clear) {}
