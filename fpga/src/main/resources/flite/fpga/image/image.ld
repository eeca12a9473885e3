/*
 * The layout of every image. The build puts the values of the flite_ symbols before this text.
 *
 *   RAM   vectors | code | constants | variables | heap | stack | unused | C stack
 *
 * or, where there is a ROM, from which start-up copies the first values of the variables:
 *
 *   ROM   vectors | code | constants | first values
 *   RAM   variables | heap | stack | unused | C stack
 *
 * Heap and stack are one block here, which the runtime divides or lets them share.
 */

ENTRY(_start)

SECTIONS {
  .vectors flite_vector_base : { KEEP(*(.vectors)) }

  .text flite_code_base : { KEEP(*(.start)) *(.text .text.*) }

  .rodata ALIGN(4) : { *(.rodata .rodata.* .srodata .srodata.*) }
  .sdata2 ALIGN(4) : { _SDA2_BASE_ = .; *(.sdata2 .sdata2.* .sbss2 .sbss2.*) }
  flite_data_image = ALIGN(4);

  . = flite_has_rom ? flite_data_base : ALIGN(flite_data_alignment);
  .low ALIGN(4) (NOLOAD) : { KEEP(*(.bss.flite_low)) }
  flite_data_start = ALIGN(4);
  flite_to_image = flite_has_rom ? ABSOLUTE(flite_data_image) - ABSOLUTE(flite_data_start) : 0;

  .data ALIGN(4) : AT((ADDR(.data) + flite_to_image) & 0xffffffff) { *(.data .data.*) }

  /*
   * Small variables stay together, within one instruction's reach of MicroBlaze's r13. RISC-V gets
   * no __global_pointer$: GNU ld 2.40 may shorten an access, move it out of reach, and then fail.
   */
  .sdata ALIGN(4) : AT((ADDR(.sdata) + flite_to_image) & 0xffffffff) {
    _SDA_BASE_ = .;
    *(.sdata .sdata.*)
  }
  .sbss ALIGN(4) (NOLOAD) : { flite_bss_start = .; *(.sbss .sbss.* .scommon) }
  .bss ALIGN(4) (NOLOAD) : { *(.bss .bss.* COMMON) . = ALIGN(4); flite_memory = .; }

  /DISCARD/ : { *(.eh_frame .note .note.* .ARM.exidx .ARM.exidx.* .ARM.extab .ARM.extab.*) }
}
