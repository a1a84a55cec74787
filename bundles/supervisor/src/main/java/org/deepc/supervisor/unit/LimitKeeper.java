package org.deepc.supervisor.unit;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.deepc.api.data.StoredLimit;
import org.deepc.supervisor.model.Archive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a unit's written limits in the store, and reads them back once. Its lock is held while the
 * disk is used, and is taken before the unit's, never under it.
 */
final class LimitKeeper {
  private static final Logger LOG = LoggerFactory.getLogger(LimitKeeper.class);

  /** The unit's limits, behind its lock. */
  interface Owner {
    List<StoredLimit> written();

    void restore(List<StoredLimit> stored) throws IOException;
  }

  private final String unit;
  private final Archive archive;
  private final Owner owner;

  /** False for a unit in a simulation, which has no store to wait for. */
  private volatile boolean hasStore;

  private volatile boolean loaded;
  private volatile String failure = "";
  private List<StoredLimit> saved = List.of();

  LimitKeeper(String unit, Archive archive, Owner owner) {
    this.unit = unit;
    this.archive = archive;
    this.owner = owner;
  }

  void expectStore() {
    hasStore = true;
  }

  /** Goes on from the keeper of a unit whose limits the owner has taken over. */
  synchronized void succeed(LimitKeeper before) {
    synchronized (before) {
      loaded = before.loaded;
      saved = before.saved;
    }
  }

  /** Returns why the limits in force may be wider than those written, if they may. */
  Optional<String> unknown() {
    if (!hasStore || loaded) {
      return Optional.empty();
    }
    String cause = failure.isEmpty() ? "the data manager is not running" : failure;
    return Optional.of("the unit leaves its plant alone until it has read its limits: " + cause);
  }

  /** Returns what operators must know, if the limits could not be read or saved. */
  Optional<String> alarm() {
    String cause = failure;
    if (cause.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        loaded
            ? "A changed limit is in force, but a restart would undo it: " + cause + "."
            : "The unit leaves its plant alone until it has read its limits: " + cause + ".");
  }

  /** Reads the limits if that is still to do, and saves them if they have changed. */
  synchronized void synchronise() {
    if (!hasStore || !(loaded || archive.isAttached())) {
      return;
    }
    try {
      if (!loaded) {
        load();
      }
      List<StoredLimit> written = owner.written();
      if (!written.equals(saved)) {
        archive.saveLimits(written);
        saved = written;
      }
      failure = "";
    } catch (IOException e) {
      boolean isNew = failure.isEmpty();
      failure = String.valueOf(e.getMessage());
      if (isNew) {
        LOG.error("{}: {}", unit, alarm().orElse(""));
      }
    }
  }

  private void load() throws IOException {
    saved = archive.loadLimits();
    owner.restore(saved);
    failure = "";
    loaded = true;
    List<String> kept = owner.written().stream().map(StoredLimit::tag).toList();
    for (StoredLimit limit : saved) {
      LOG.info(
          kept.contains(limit.tag())
              ? "{}: {} = {} is kept, as it was written over OPC UA"
              : "{}: {} = {} is dropped, because its key has been edited",
          unit,
          limit.tag(),
          limit.value());
    }
  }
}
