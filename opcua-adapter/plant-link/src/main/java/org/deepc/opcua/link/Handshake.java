package org.deepc.opcua.link;

import static org.deepc.opcua.link.MoveSlot.RELEASED;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.deepc.api.plant.Converter;
import org.deepc.api.plant.Quality;
import org.deepc.opcua.link.MoveSlot.Move;

/** The rules of one session with the plant: who has charge, and what a reading is worth. */
final class Handshake {
  private static final List<PlantTag> NEEDED =
      List.of(PlantTag.VQ, PlantTag.P, PlantTag.Q, PlantTag.HEARTBEAT, PlantTag.REMOTE_CONTROL);
  private static final double[] UNKNOWN_INPUTS = {Double.NaN, Double.NaN, Double.NaN};

  private final PlantTags tags;
  private final LinkSettings settings;
  private final Pulse plantPulse;
  private final ResponseWatch response;
  private Pulse rivalPulse;
  private long claim;
  private long count;
  private long confirmBy;
  private String flaw = "";
  private long flawUntil;

  /** A claim made before this session is not renewed: a plant that has dropped it stays local. */
  Handshake(PlantTags tags, LinkSettings settings, long claim) {
    this.tags = tags;
    this.settings = settings;
    this.claim = claim;
    plantPulse = new Pulse(settings.timeout());
    response = new ResponseWatch(settings.timeout());
    rivalPulse = new Pulse(settings.timeout());
    confirmBy = System.nanoTime();
    flawUntil = confirmBy;
  }

  void send(Move move) throws LinkException, InterruptedException {
    if (move.claim == RELEASED) {
      letGo();
      return;
    }
    EnumMap<PlantTag, Double> changes = new EnumMap<>(PlantTag.class);
    for (int input = 0; input < Converter.INPUTS; input++) {
      changes.put(PlantTag.INPUTS.get(input), move.inputs[input]);
    }
    response.moved(move.inputs);
    changes.put(PlantTag.REMOTE_HEARTBEAT, (double) ++count);
    // Only once: setting it with every move would hide that the plant has taken over.
    if (move.claim != claim) {
      changes.put(PlantTag.REMOTE_CONTROL, 1.0);
      claim = move.claim;
      confirmBy = System.nanoTime() + settings.timeout().toNanos();
    }
    write(changes);
  }

  void letGo() throws LinkException, InterruptedException {
    if (claim == RELEASED) {
      probe();
      return;
    }
    claim = RELEASED;
    write(new EnumMap<>(Map.of(PlantTag.REMOTE_CONTROL, 0.0)));
  }

  /** Writes without changing anything, so that the round trip is known before taking charge. */
  void probe() throws LinkException, InterruptedException {
    double heartbeat = tags.value(PlantTag.REMOTE_HEARTBEAT);
    if (tags.value(PlantTag.REMOTE_CONTROL) == 0) {
      count = heartbeat >= 0 ? (long) heartbeat : count;
      write(new EnumMap<>(Map.of(PlantTag.REMOTE_HEARTBEAT, (double) count)));
    }
  }

  Reading receive(long cycle) throws LinkException, InterruptedException {
    tags.read();
    long now = System.nanoTime();
    tags.flaw(NEEDED).ifPresent(this::distrust);
    if (now - flawUntil < 0) {
      return Reading.unusable(Quality.BAD, flaw);
    }
    plantPulse.observe(tags.value(PlantTag.HEARTBEAT), now);
    if (plantPulse.standsStill()) {
      return Reading.unusable(Quality.FROZEN, "its heartbeat stands still");
    }
    if (!plantPulse.hasBeaten()) {
      return Reading.unusable(Quality.DISCONNECTED, "waiting for its heartbeat");
    }
    boolean remote = tags.value(PlantTag.REMOTE_CONTROL) != 0;
    if (!remote) {
      response.local();
    }
    double[] outputs = tags.values(PlantTag.OUTPUTS);
    if (response.isStuck(outputs, now)) {
      return Reading.unusable(
          Quality.FROZEN, "its outputs stand still although its inputs have moved");
    }

    if (hasRival(remote, now)) {
      return Reading.unusable(Quality.DISCONNECTED, "another controller has charge of it");
    }
    // A PLC may show a claim some scans after it was written; once shown, it has to stay.
    confirmBy = remote ? now : confirmBy;
    boolean takenOver = claim != RELEASED && !remote && now - confirmBy >= 0;
    return new Reading(
        cycle,
        takenOver ? Quality.TAKEN_OVER : Quality.GOOD,
        outputs,
        settings.readBack() ? tags.values(PlantTag.INPUTS) : UNKNOWN_INPUTS,
        "");
  }

  private boolean hasRival(boolean remote, long now) {
    if (claim != RELEASED || !remote) {
      rivalPulse = new Pulse(settings.timeout());
      return false;
    }
    double heartbeat = tags.value(PlantTag.REMOTE_HEARTBEAT);
    rivalPulse.observe(Double.isNaN(heartbeat) ? 0 : heartbeat, now);
    return !rivalPulse.standsStill();
  }

  private void write(EnumMap<PlantTag, Double> changes) throws LinkException, InterruptedException {
    tags.write(changes).ifPresent(this::distrust);
  }

  // A flaw outlasts its sample, so that a flickering one cannot pass control to and fro.
  private void distrust(String why) {
    flaw = why;
    flawUntil = System.nanoTime() + settings.timeout().toNanos();
  }
}
