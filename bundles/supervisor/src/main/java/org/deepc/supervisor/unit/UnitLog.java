package org.deepc.supervisor.unit;

import org.deepc.api.operator.State;
import org.deepc.supervisor.cycle.LocalLoop;
import org.deepc.supervisor.cycle.Loop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs what has changed in a unit's cycle, since the control thread must not. */
final class UnitLog {
  private static final Logger LOG = LoggerFactory.getLogger(SupervisedUnit.class);

  private final String name;
  private final Loop loop;
  private final AuthorityObstacles authority;
  private State loggedState = State.OFFLINE;
  private String loggedObstacle = "";
  private boolean plantFailureLogged;

  UnitLog(String name, Loop loop) {
    this.name = name;
    this.loop = loop;
    authority = new AuthorityObstacles(loop);
  }

  void logChanges(State state) {
    if (state != loggedState) {
      LOG.info("{}: {} -> {}", name, loggedState.label(), state.label());
      loggedState = state;
    }
    String obstacle = authority.toAnything().or(authority::alarm).orElse("");
    if (!obstacle.equals(loggedObstacle) && !obstacle.isEmpty()) {
      LOG.warn("{}: {}", name, obstacle);
    }
    loggedObstacle = obstacle;
    Throwable failure = loop instanceof LocalLoop local ? local.cycle().plant().failure() : null;
    if (failure != null && !plantFailureLogged) {
      plantFailureLogged = true;
      LOG.error("{}: the plant's driver threw", name, failure);
    }
  }
}
