package org.deepc.benchmarks.protocol;

import static org.deepc.benchmarks.protocol.World.SECOND;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deepc.api.operator.Command;
import org.deepc.api.operator.Outcome;
import org.deepc.api.operator.State;
import org.deepc.api.operator.Unit;
import org.deepc.api.plant.Converter;
import org.deepc.benchmarks.protocol.Violation.Of;

/** One seed's story: faults and commands for a while, then calm, in which control has to return. */
final class Schedule {
  private static final long STORM = 12 * SECOND;
  private static final long LONGEST_FAULT = 3 * SECOND;

  /** How long a runtime may take to get a plant that is within reach and free. */
  private static final long RECOVERY = 4 * SECOND;

  private static final List<Command> COMMANDS =
      List.of(
          Command.TAKE_CHARGE,
          Command.TAKE_CHARGE,
          Command.RESET_FAULT,
          Command.RESET_FAULT,
          Command.RELEASE_PLANT);

  /**
   * How a schedule ended.
   *
   * @param diary what happened, a line each
   * @param handovers how often a runtime came to be in charge
   * @param overdueWrites how many writes were under way for over two periods
   */
  record Result(
      long seed,
      Optional<Violation> violation,
      List<String> diary,
      int handovers,
      int overdueWrites) {
    String describe() {
      return String.join("\n", diary)
          + violation
              .map(
                  found ->
                      "\n%s\nReplay: bin/bench ProtocolCampaign 1 %d"
                          .formatted(found.getMessage(), seed))
              .orElse("");
    }
  }

  private final World world;
  private final Invariants invariants;
  private final Site site;
  private final List<Host> hosts = new ArrayList<>();

  private Schedule(long seed, Site.Kind kind) {
    world = new World(seed);
    invariants = new Invariants(world);
    site = kind.build(world, invariants);
  }

  static Result run(long seed, Site.Kind kind) {
    Schedule schedule = new Schedule(seed, kind);
    Optional<Violation> violation = Optional.empty();
    try {
      schedule.play();
    } catch (Violation found) {
      schedule.world.note("an invariant is broken");
      violation = Optional.of(found);
    }
    Invariants seen = schedule.invariants;
    return new Result(
        seed, violation, schedule.world.diary(), seen.handovers(), seen.overdueWrites());
  }

  private void play() {
    addHost("A", "auto");
    if (world.random.nextInt(3) > 0) {
      addHost(
          "B", List.of("auto", "auto", "auto", "on-command", "never").get(world.random.nextInt(5)));
    }
    for (int faults = world.random.nextInt(3, 12); faults > 0; faults--) {
      long time = world.random.nextLong(STORM);
      world.after(time, this::disturb);
      // A second fault is most telling while the first is being dealt with.
      if (world.random.nextBoolean()) {
        world.after(
            Math.min(STORM, time + world.drawTime(world.period, 2 * SECOND)), this::disturb);
      }
    }
    for (int commands = 0; commands < 16; commands++) {
      world.after(world.random.nextLong(STORM), this::operate);
    }
    pass(STORM + LONGEST_FAULT);
    recover();
  }

  private void addHost(String name, String policy) {
    Map<String, String> keys =
        Map.of("period", World.millis(world.period), "authority.take", policy);
    Host host = new Host(world, site, invariants, name, keys);
    // Half of the pairs start within a period of each other, and so bid together.
    host.boot(world.random.nextLong(world.random.nextBoolean() ? SECOND : world.period));
    hosts.add(host);
    world.note(name + " takes charge: " + policy);
  }

  private void disturb() {
    invariants.disturbed();
    switch (world.random.nextInt(3)) {
      case 0 -> site.disturb(LONGEST_FAULT);
      case 1 -> anyHost().disturb(LONGEST_FAULT);
      default -> anyHost().wire.disturb(LONGEST_FAULT);
    }
  }

  private void operate() {
    Host host = anyHost();
    if (world.random.nextBoolean()) {
      setPower(host, world.random.nextDouble(-0.9, 0.9), world.random.nextDouble(-0.4, 0.4));
    } else {
      execute(host, COMMANDS.get(world.random.nextInt(COMMANDS.size())));
    }
  }

  /** With every fault over, a runtime takes charge, obeys, and stays in charge. */
  private void recover() {
    Host first = hosts.get(0);
    // Whoever was silent or cut off has noticed by then.
    pass(2 * SECOND + world.timeout());
    for (long waited = 0; waited < RECOVERY && holder().isEmpty(); waited += SECOND / 4) {
      execute(first, Command.TAKE_CHARGE);
      pass(SECOND / 4);
    }
    Host holder =
        holder()
            .orElseThrow(() -> new Violation(Of.A_WORKING_CONTROLLER, "no runtime takes charge"));
    execute(holder, Command.RESET_FAULT);
    setPower(holder, 0.5, 0);
    pass(80 * world.period);
    Unit unit = holder.unit().orElseThrow();
    if (unit.status().state() != State.PLL || Math.abs(site.power(Converter.P) - 0.5) > 0.01) {
      throw new Violation(Of.NOTHING_STALE, "commands that were accepted have had no effect");
    }
  }

  private Optional<Host> holder() {
    return hosts.stream()
        .filter(host -> host.unit().orElseThrow().status().authority().inCharge())
        .findFirst();
  }

  private void setPower(Host host, double p0, double q0) {
    Optional<Outcome> outcome = host.unit().map(unit -> unit.setPower(p0, q0));
    if (outcome.filter(Outcome::isAccepted).isPresent()) {
      invariants.commanded(host.wire.name(), host.unit().orElseThrow(), p0, q0);
      world.note(host.wire.name() + " accepts " + outcome.get().message());
    }
  }

  private void execute(Host host, Command command) {
    if (host.unit().filter(unit -> unit.execute(command).isAccepted()).isPresent()) {
      world.note(host.wire.name() + " accepts " + command.label());
    }
  }

  private void pass(long time) {
    world.run(time, () -> invariants.check(site));
  }

  private Host anyHost() {
    return hosts.get(world.random.nextInt(hosts.size()));
  }
}
