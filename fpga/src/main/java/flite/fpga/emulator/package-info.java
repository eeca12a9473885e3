/** Runs an image in QEMU, so that it behaves as the same program does on a desktop. */
@NullMarked
package flite.fpga.emulator;

import org.jspecify.annotations.NullMarked;
