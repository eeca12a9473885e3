/*
 * Start-up for MicroBlaze: the vectors, and the registers that C code expects.
 */

#include "profile.h"

/* Interrupts are never enabled, and exceptions only in the emulator. */
  .section .vectors, "ax"
  .globl _start
_start:
  brai reset
#if BOARD_EMULATED
  .org 0x20
  brai board_trap
#endif
  .org 0x50

  .section .start, "ax"
reset:
  addik r13, r0, _SDA_BASE_
  addik r2, r0, _SDA2_BASE_
#if BOARD_EMULATED
  addik r3, r0, 0x100 /* exceptions on */
  mts rmsr, r3
#endif
  /* A function may store its six argument registers, and its return address, above its frame. */
  addik r1, r0, flite_ram_end - 32
  bri board_main

  .globl board_halt
board_halt:
#if BOARD_EMULATED
  mbar 16 /* sleep */
#endif
  bri board_halt
