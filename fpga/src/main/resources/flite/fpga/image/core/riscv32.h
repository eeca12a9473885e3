/*
 * RISC-V's control registers. A small core lacks them, so only drivers that are in use touch them.
 * The instructions are spelt out, since the assembler knows their names only if -march says so.
 */

#define BOARD_MSTATUS 0x300
#define BOARD_MIE 0x304
#define BOARD_MCAUSE 0x342
#define BOARD_CYCLE 0xc00
#define BOARD_CYCLEH 0xc80
#define BOARD_MIE_TIMER 0x80
#define BOARD_MIE_EXTERNAL 0x800
#define BOARD_INTERRUPTS_ON 8

/* The register's number stands where a signed number of 12 bits does in other instructions. */
#define BOARD_CSR(operation, result, number, value) \
  __extension__({ \
    uint32_t flite_old; \
    __asm__ volatile(".insn i SYSTEM, " #operation ", " result ", %z1, %2" \
                     : "=r"(flite_old) \
                     : "rJ"((uint32_t)(value)), "i"(((number) ^ 0x800) - 0x800) \
                     : "memory"); \
    flite_old; \
  })
#define BOARD_CSR_READ(number) BOARD_CSR(2, "%0", number, 0)
#define BOARD_CSR_WRITE(number, value) ((void)BOARD_CSR(1, "zero", number, value))
#define BOARD_CSR_SET(number, bits) ((void)BOARD_CSR(2, "zero", number, bits))
#define BOARD_CSR_CLEAR(number, bits) ((void)BOARD_CSR(3, "zero", number, bits))

/* Reads a running count of 64 bits, again if its low half has carried meanwhile. */
#define BOARD_READ_HALVES(high, low) \
  __extension__({ \
    uint32_t flite_high, flite_low; \
    do { \
      flite_high = (high); \
      flite_low = (low); \
    } while (flite_high != (high)); \
    (uint64_t) flite_high << 32 | flite_low; \
  })

#define flite_core_start() ((void)0)
#define flite_core_listen() BOARD_CSR_WRITE(BOARD_MIE, BOARD_MIE_EXTERNAL)
#define flite_core_wait() __asm__ volatile("wfi" ::: "memory")

static inline uint32_t flite_lock(void) {
  return BOARD_CSR(3, "%0", BOARD_MSTATUS, BOARD_INTERRUPTS_ON) & BOARD_INTERRUPTS_ON;
}

static inline void flite_unlock(uint32_t state) {
  BOARD_CSR_SET(BOARD_MSTATUS, state);
}
