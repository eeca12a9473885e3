/** Board profiles: the text that describes an FPGA design, and the board that it is read into. */
@NullMarked
package flite.fpga.profile;

import org.jspecify.annotations.NullMarked;
