/*
 * Start-up for RISC-V: the registers that C code expects.
 */

#include "profile.h"

  .section .start, "ax"
  .globl _start
_start:
  la sp, flite_ram_end
#if BOARD_EMULATED
  /* Small cores have no control registers, so only the emulator gets a trap handler. */
  la t0, trap
  .insn i SYSTEM, 1, zero, t0, 0x305 /* csrw mtvec, t0, whatever -march says */
#endif
  tail board_main

  .globl board_halt
board_halt:
#if BOARD_EMULATED
  wfi
#endif
  j board_halt

#if BOARD_EMULATED
  .balign 4
trap:
  tail board_trap
#endif
