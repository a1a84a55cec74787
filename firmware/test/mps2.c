/* Start-up and metering on QEMU's mps2-an386, a Cortex-M4F. Under `-icount shift=6` an instruction
 * takes 64 ns and SysTick ticks every 40 ns, so the counts are exact and repeatable. */
#include "meter.h"

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define COPROCESSOR_ACCESS REGISTER(0xE000ED88)
#define SYSTICK_CONTROL REGISTER(0xE000E010)
#define SYSTICK_RELOAD REGISTER(0xE000E014)
#define SYSTICK_VALUE REGISTER(0xE000E018)
#define SYSTICK_MASK 0xFFFFFFU
#define FULL_ACCESS_TO_FPU (0xFU << 20)
#define RUN_ON_PROCESSOR_CLOCK 5U
#define FIRST_STACK 0x20400000U
#define PAINT 0xDEEDC0DEU
#define PAINTED_WORDS 4096

void _start(void);
void _exit(int status);

static uint32_t started;
static volatile uint32_t *stack_top;

static void reset(void) {
  COPROCESSOR_ACCESS |= FULL_ACCESS_TO_FPU;
  __asm volatile("dsb\n isb");
  _start();
}

static void fault(void) { _exit(3); }

__attribute__((section(".vectors"), used)) static const struct {
  uint32_t stack;
  void (*handlers[6])(void);
} VECTORS = {FIRST_STACK, {reset, fault, fault, fault, fault, fault}};

void meter_init(void) {
  SYSTICK_RELOAD = SYSTICK_MASK;
  SYSTICK_CONTROL = RUN_ON_PROCESSOR_CLOCK;
  __asm volatile("mov %0, sp" : "=r"(stack_top));
  for (int i = 1; i <= PAINTED_WORDS; i++) {
    stack_top[-i] = PAINT;
  }
}

void meter_start(void) { started = SYSTICK_VALUE; }

uint32_t meter_stop(void) { return ((started - SYSTICK_VALUE) & SYSTICK_MASK) * 40 / 64; }

uint32_t meter_stack_bytes(bool wanted) {
  int words = wanted ? PAINTED_WORDS : 0;
  while (words > 0 && stack_top[-words] == PAINT) {
    words--;
  }
  return (uint32_t)words * sizeof(uint32_t);
}
