package flite.fpga.profile;

/** A value for a register. A list of them sets up a device, or clears its interrupt. */
public record Write(long value, Register register) {}
