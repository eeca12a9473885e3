/*
 * What the driver of each interrupt controller provides. All of it runs with interrupts off.
 *
 *   BOARD_CONTROLLER_DRIVER   its file
 *   BOARD_CONTROLLER          its address
 */

/* Leaves every line off, whatever a boot loader has done. */
static void flite_controller_start(void);
/* Leaves nothing that could wake the core. */
static void flite_controller_stop(void);
static void flite_line_enable(int line);
/* Drops the request that the controller has latched. A device that holds its line makes another. */
static BOARD_MAY_IDLE void flite_line_forget(int line);
/* Lets a line that was held interrupt again. */
static BOARD_MAY_IDLE void flite_line_release(int line);

/* The driver's flite_interrupt calls this for each line that asks, and holds it if this gives 0. */
static int flite_serve(int line);

#include BOARD_CONTROLLER_DRIVER
