/** Runs an image: in QEMU, where it behaves as on a desktop, or by the user's own command. */
@NullMarked
package flite.fpga.emulator;

import org.jspecify.annotations.NullMarked;
