/*
 * Start-up for RISC-V: the registers that C code expects, and the way into the handler.
 *
 * Small cores have no control registers, so there is a trap vector only where one is needed.
 */

#include "../profile.h"

#define HAS_VECTOR (BOARD_EMULATED || BOARD_HAS_HANDLER)

  .section .start, "ax"
  .globl _start
_start:
  la sp, flite_ram_end
#if BOARD_HAS_HANDLER
  .insn i SYSTEM, 7, zero, x8, 0x300 /* csrci mstatus, 8: a boot loader may leave interrupts on */
#endif
#if HAS_VECTOR
  la t0, trap
  .insn i SYSTEM, 1, zero, t0, 0x305 /* csrw mtvec, t0, whatever -march says */
#endif
  tail flite_main

  .globl flite_halt
flite_halt:
#if BOARD_EMULATED
  wfi
#endif
  j flite_halt

/* Loads or stores the registers that a C function may change. */
  .macro each_register operation
  .set offset, 0
#ifdef __riscv_32e
  .irp register, ra, t0, t1, t2, a0, a1, a2, a3, a4, a5
#else
  .irp register, ra, t0, t1, t2, a0, a1, a2, a3, a4, a5, a6, a7, t3, t4, t5, t6
#endif
  \operation \register, offset(sp)
  .set offset, offset + 4
  .endr
  .endm

#if HAS_VECTOR
  .balign 4
trap:
#if BOARD_HAS_HANDLER
  addi sp, sp, -64
  each_register sw
  .insn i SYSTEM, 2, t0, zero, 0x342 /* csrr t0, mcause */
  bgez t0, exception
  call flite_interrupt
  each_register lw
  addi sp, sp, 64
  mret
exception:
#endif
#if BOARD_EMULATED
  tail flite_trap
#else
  j flite_halt
#endif
#endif
