/*
 * MicroBlaze's status register. msrset and msrclr would be shorter, but are optional.
 */

#define BOARD_INTERRUPTS_ON 2

#define flite_core_start() ((void)0)
#define flite_core_listen() ((void)0)
#define flite_core_wait() __asm__ volatile("mbar 16" ::: "memory") /* sleep */

static inline uint32_t flite_msr(void) {
  uint32_t status;
  __asm__ volatile("mfs %0, rmsr" : "=r"(status) : : "memory");
  return status;
}

/* The write takes effect a cycle late. */
static inline void flite_set_msr(uint32_t status) {
  __asm__ volatile("mts rmsr, %0\n\tnop" : : "r"(status) : "memory");
}

static inline uint32_t flite_lock(void) {
  uint32_t status = flite_msr();
  flite_set_msr(status & ~(uint32_t)BOARD_INTERRUPTS_ON);
  return status & BOARD_INTERRUPTS_ON;
}

static inline void flite_unlock(uint32_t state) {
  flite_set_msr(flite_msr() | state);
}
