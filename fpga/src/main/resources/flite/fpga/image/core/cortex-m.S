/*
 * Start-up for Cortex-M, in the instructions that every one has. The core itself saves the registers
 * that a C function may change, so a handler is just that.
 */

#include "../profile.h"

#if BOARD_EMULATED
#define FAULT flite_trap
#else
#define FAULT flite_halt
#endif

  .syntax unified
  .thumb

/* Every fault comes as a hard fault, since the others are never enabled. */
  .section .start, "ax"
vectors:
  .word flite_ram_end
  .word _start
  .word FAULT
  .word FAULT
#if BOARD_HAS_HANDLER
  .rept 11
  .word FAULT
  .endr
  /* SysTick, and then the lines. */
  .rept 2 + BOARD_LAST_LINE
  .word flite_interrupt
  .endr
#endif

/* A boot loader or a debugger may come here with a stack and vectors of its own. */
  .globl _start
  .thumb_func
_start:
#if BOARD_HAS_HANDLER
  cpsid i
#endif
  ldr r0, =flite_ram_end
  lsrs r0, r0, #3
  lsls r0, r0, #3
  mov sp, r0
  ldr r0, =0xe000ed08 /* VTOR. A core that lacks it ignores the write. */
  ldr r1, =vectors
  str r1, [r0]
  bl flite_main

  .globl flite_halt
  .thumb_func
flite_halt:
#if BOARD_EMULATED
  wfi
#endif
  b flite_halt
  .ltorg
