package flite.fpga.emulator;

import java.io.InputStream;
import java.io.OutputStream;

/** What serves as an emulated program's standard input, output and error. */
public record Terminal(InputStream in, OutputStream out, OutputStream err) {}
