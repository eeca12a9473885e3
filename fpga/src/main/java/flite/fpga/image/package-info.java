/** From the C file and a board to an image: the cross-compiler, the firmware and the memory map. */
@NullMarked
package flite.fpga.image;

import org.jspecify.annotations.NullMarked;
