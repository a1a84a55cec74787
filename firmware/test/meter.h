/* Counts instructions and stack on the emulated processor. On the host all counts are zero. */
#ifndef METER_H
#define METER_H

#include <stdbool.h>
#include <stdint.h>

#ifdef METERED
void meter_init(void);
void meter_start(void);
uint32_t meter_stop(void);
/* Returns the deepest stack so far, if it is wanted: finding it takes time. */
uint32_t meter_stack_bytes(bool wanted);
#else
#define meter_init() ((void)0)
#define meter_start() ((void)0)
#define meter_stop() 0U
#define meter_stack_bytes(wanted) 0U
#endif

#endif
