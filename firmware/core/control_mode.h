/* A way of making the move, of which the regulator picks one each period: ControlMode.java. */
#ifndef DEEPC_CONTROL_MODE_H
#define DEEPC_CONTROL_MODE_H

#include "signals.h"

typedef struct {
  /* Gets ready to go on from the last move, which another mode made, without a bump. */
  void (*enter)(deepc *core);
  /* Sends the coming period's move, and returns whether a limit changed it. */
  bool (*step)(deepc *core);
} deepc_control_mode;

#endif
