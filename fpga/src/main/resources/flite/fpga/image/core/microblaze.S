/*
 * Start-up for MicroBlaze: the vectors, the caches, the registers that C code expects, and the way
 * into the handler.
 *
 * BOARD_INSTRUCTION_CACHE and BOARD_DATA_CACHE are sizes in bytes, or 0. The instructions for a
 * cache are optional, so a core that has none never meets them.
 */

#include "../profile.h"

#define MSR_INSTRUCTION_CACHE 0x20
#define MSR_DATA_CACHE 0x80
#define SHORTEST_CACHE_LINE 16

/*
 * A reset leaves a cache's lines as they were, so they may hold an earlier program. Invalidates
 * them all, and only then sets the cache's bit. msrset would be shorter, but is optional too.
 */
  .macro start_cache invalidate, base, bytes, bit
  addik r3, r0, \bytes - SHORTEST_CACHE_LINE
1:
  addik r4, r3, \base
  \invalidate r4, r0
  bgtid r3, 1b
  addik r3, r3, -SHORTEST_CACHE_LINE
  mfs r3, rmsr
  ori r3, r3, \bit
  mts rmsr, r3
  .endm

/* Exceptions are enabled only in the emulator. */
  .section .vectors, "ax"
  .globl _start
_start:
  brai reset
#if BOARD_HAS_HANDLER
  .org 0x10
  brai interrupt
#endif
#if BOARD_EMULATED
  .org 0x20
  brai flite_trap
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
#if BOARD_INSTRUCTION_CACHE
  start_cache wic, BOARD_CODE_BASE, BOARD_INSTRUCTION_CACHE, MSR_INSTRUCTION_CACHE
#endif
#if BOARD_DATA_CACHE
  start_cache wdc, BOARD_RAM_BASE, BOARD_DATA_CACHE, MSR_DATA_CACHE
#endif
  /* A function may store its six argument registers, and its return address, above its frame. */
  addik r1, r0, flite_ram_end - 32
  bri flite_main

  .globl flite_halt
flite_halt:
#if BOARD_EMULATED
  mbar 16 /* sleep */
#endif
  bri flite_halt

#if BOARD_HAS_HANDLER
/* Loads or stores the registers that a C function may change, above the room for its arguments. */
  .macro each_register operation
  .set offset, 32
  .irp register, r3, r4, r5, r6, r7, r8, r9, r10, r11, r12, r15, r17, r18
  \operation \register, r1, offset
  .set offset, offset + 4
  .endr
  .endm

/* The status register holds the carry of the code that is interrupted. */
interrupt:
  addik r1, r1, -88
  each_register swi
  mfs r3, rmsr
  swi r3, r1, 84
  brlid r15, flite_interrupt
  nop
  lwi r3, r1, 84
  mts rmsr, r3
  each_register lwi
  rtid r14, 0
  addik r1, r1, 88
#endif
