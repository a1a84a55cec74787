package org.deepc.benchmarks.protocol;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.deepc.api.plant.Plant;
import org.deepc.controller.DeepcFactory;
import org.deepc.data.DataManager;
import org.deepc.link.LinkException;
import org.deepc.link.LinkRules;
import org.deepc.link.LinkedPlant;
import org.deepc.link.PlantTag;
import org.deepc.link.Session;
import org.deepc.link.TagType;
import org.deepc.link.TagValues;
import org.deepc.supervisor.SteppedUnit;

/** A PLC that gets a move in every period, from the real link and the real control cycle. */
final class PlcSite implements Site {
  /** Lets a test stand between the product's parts, to see that a faulty rule is found. */
  interface Seams {
    Seams NONE = new Seams() {};

    default Map<String, String> keys(Map<String, String> drawn) {
      return drawn;
    }

    default Plant plant(Plant link) {
      return link;
    }

    default Session session(Session real) {
      return real;
    }

    default LongSupplier clock(World world) {
      return world::now;
    }
  }

  private static final List<PlantTag> WRITTEN =
      Stream.of(PlantTag.values()).filter(PlantTag::isWritten).toList();

  private final World world;
  private final Invariants invariants;
  private final Seams seams;
  private final Plc plc;
  private int boots;
  private long downUntil;

  private PlcSite(World world, Invariants invariants, Seams seams) {
    this.world = world;
    this.invariants = invariants;
    this.seams = seams;
    plc = new Plc(world);
    world.every(Plc.SCAN, plc::scan);
  }

  static Kind with(Seams seams) {
    return (world, invariants) -> new PlcSite(world, invariants, seams);
  }

  @Override
  public Product start(Map<String, String> keys, Wire wire, Runnable wake) {
    Duration period = Duration.ofNanos(world.period);
    LinkRules rules =
        new LinkRules("plc", period, period.dividedBy(2), Duration.ofNanos(world.timeout()), true);
    LinkedPlant link =
        new LinkedPlant(rules, () -> connect(wire), seams.clock(world), world.random.split(), wake);
    SteppedUnit unit =
        new SteppedUnit(
            wire.name(),
            seams.keys(keys),
            DeepcFactory.forSimulation(),
            seams.plant(link),
            DataManager.collector(Map.of()));
    return new Product(unit.unit(), unit::step, link.worker());
  }

  @Override
  public void disturb(long longest) {
    long length = world.drawTime(world.period, longest);
    switch (world.random.nextInt(5)) {
      case 0 -> {
        boots++;
        downUntil = world.now() + length;
        plc.restart();
        world.note("the PLC restarts, which takes " + World.millis(length));
      }
      case 1, 2 -> {
        double current = world.oneOf(0, 0, 3, -5) / 10.0;
        plc.goLocal(length, current);
        world.note("local control at Id = " + current + " for " + World.millis(length));
      }
      default -> {
        PlantTag tag = WRITTEN.get(world.random.nextInt(WRITTEN.size()));
        long lasting = world.random.nextBoolean() ? length : longest;
        plc.refuse(tag, lasting);
        world.note("the PLC refuses " + tag + " for " + World.millis(lasting));
      }
    }
  }

  @Override
  public long watchdog() {
    return plc.watchdog;
  }

  @Override
  public boolean isRemote() {
    return plc.isFollowing();
  }

  @Override
  public double power(int output) {
    return plc.converter.outputs[output];
  }

  @Override
  public double angle() {
    return plc.converter.angle();
  }

  private Session connect(Wire wire) throws LinkException {
    if (wire.isCut() || world.now() < downUntil) {
      throw new LinkException(LinkException.Kind.UNREACHABLE, "nothing answers");
    }
    return seams.session(new Connection(wire, boots));
  }

  private final class Connection implements Session {
    private final Wire wire;
    private final int boot;

    Connection(Wire wire, int boot) {
      this.wire = wire;
      this.boot = boot;
    }

    @Override
    public Map<PlantTag, TagType> types() {
      Map<PlantTag, TagType> types = new EnumMap<>(PlantTag.class);
      for (PlantTag tag : PlantTag.values()) {
        double max = tag.isAnalogue() ? Float.MAX_VALUE : plc.counterModulus - 1;
        types.put(tag, new TagType("Number", -max, max, !tag.isAnalogue(), true, 1, 0));
      }
      return types;
    }

    @Override
    public CompletableFuture<TagValues> read() {
      return send(
          (sentAt, reply) -> {
            TagValues values = plc.read();
            invariants.measured(values.get(PlantTag.P));
            reply.accept(answer -> answer.complete(values));
          });
    }

    /** The values are taken in any order, and the PLC may scan between any two. */
    @Override
    public CompletableFuture<Optional<Refusal>> write(Map<PlantTag, Double> values) {
      List<Map.Entry<PlantTag, Double>> order = new ArrayList<>();
      values.forEach((tag, value) -> order.add(Map.entry(tag, value)));
      Collections.shuffle(order, new Random(world.random.nextLong()));
      int early = world.random.nextInt(order.size() + 1);
      Set<PlantTag> refused = new TreeSet<>();
      return send(
          (sentAt, reply) -> {
            if (values.containsKey(PlantTag.ID_REF)
                || values.containsKey(PlantTag.REMOTE_CONTROL)) {
              invariants.arrived(wire.name(), sentAt, values.size() == 1);
            }
            take(order.subList(0, early), refused);
            world.after(
                Plc.SCAN / 2,
                () -> {
                  take(order.subList(early, order.size()), refused);
                  Optional<Refusal> first =
                      refused.stream().findFirst().map(tag -> new Refusal(tag, "Bad"));
                  reply.accept(answer -> answer.complete(first));
                });
          });
    }

    @Override
    public void close() {}

    private void take(List<Map.Entry<PlantTag, Double>> values, Set<PlantTag> refused) {
      for (Map.Entry<PlantTag, Double> value : values) {
        if (boot != boots || !plc.write(value.getKey(), value.getValue())) {
          refused.add(value.getKey());
        }
      }
    }

    private <T> CompletableFuture<T> send(Wire.Service<T> service) {
      return wire.send(
          (sentAt, reply) -> {
            if (boot == boots) {
              service.serve(sentAt, reply);
            } else {
              reply.accept(
                  answer ->
                      answer.completeExceptionally(
                          new LinkException(LinkException.Kind.UNREACHABLE, "it has restarted")));
            }
          });
    }
  }
}
