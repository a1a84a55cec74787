/* The precision and the sizes that the core is compiled for. Every file that includes deepc.h must
 * see the same values. A law that needs more room is refused. */
#ifndef DEEPC_CONFIG_H
#define DEEPC_CONFIG_H

#ifdef DEEPC_DOUBLE
typedef double deepc_real;
#else
typedef float deepc_real;
#endif

/* T_ini. */
#ifndef DEEPC_MAX_PAST
#define DEEPC_MAX_PAST 6
#endif

#ifndef DEEPC_MAX_HORIZON
#define DEEPC_MAX_HORIZON 12
#endif

/* The solver's work in a period, which bounds the interrupt's time. A law asks for its solverWork,
 * times (horizon / 12)² for a longer horizon. In float the default suits a Cortex-M4F at 1 kHz. */
#ifndef DEEPC_MAX_WORK
#ifdef DEEPC_DOUBLE
#define DEEPC_MAX_WORK 10000000
#else
#define DEEPC_MAX_WORK 160
#endif
#endif

/* The rows of one recording. */
#ifndef DEEPC_MAX_ROWS
#define DEEPC_MAX_ROWS 600
#endif

/* `static` keeps the core's names out of the link, if all its files are included in one. */
#ifndef DEEPC_API
#define DEEPC_API
#endif

#endif
