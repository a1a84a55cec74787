package org.deepc.benchmarks.protocol;

import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.deepc.api.plant.Plant;
import org.deepc.api.plant.PlantAuthority;
import org.deepc.api.plant.Quality;
import org.deepc.api.plant.Sample;
import org.deepc.benchmarks.protocol.Violation.Of;
import org.deepc.link.PlantTag;
import org.deepc.link.Session;
import org.deepc.link.TagType;
import org.deepc.link.TagValues;

/** Rules of version 0.1.0 that hurt a plant, each put back around the product's own parts. */
enum FaultyRule implements PlcSite.Seams {
  RESUMES_THE_OLD_SETPOINTS(Of.NO_POWER_UNASKED) {
    @Override
    public Map<String, String> keys(Map<String, String> drawn) {
      Map<String, String> keys = new HashMap<>(drawn);
      keys.put("authority.resume", "true");
      return keys;
    }
  },

  KEEPS_ITS_CLAIM_THROUGH_A_GAP_AND_BESIDE_A_RIVAL(Of.ONE_WRITER) {
    @Override
    public LongSupplier clock(World world) {
      long[] realAndShown = {world.now(), 0};
      return () -> {
        realAndShown[1] += Math.min(world.period, world.now() - realAndShown[0]);
        realAndShown[0] = world.now();
        return realAndShown[1];
      };
    }

    @Override
    public Session session(Session real) {
      return new Relay(real) {
        private boolean claimed;
        private double heartbeat;

        @Override
        public CompletableFuture<Optional<Refusal>> write(Map<PlantTag, Double> values) {
          claimed = values.getOrDefault(PlantTag.REMOTE_CONTROL, claimed ? 1.0 : 0) != 0;
          heartbeat = values.getOrDefault(PlantTag.REMOTE_HEARTBEAT, heartbeat);
          return real.write(values);
        }

        @Override
        public CompletableFuture<TagValues> read() {
          return real.read()
              .thenApply(
                  values -> {
                    claimed &= values.get(PlantTag.REMOTE_CONTROL) != 0;
                    return claimed ? values.set(PlantTag.REMOTE_HEARTBEAT, heartbeat) : values;
                  });
        }
      };
    }
  },

  CLAIMS_IN_THE_WRITE_OF_THE_INPUTS(Of.NO_POWER_UNASKED) {
    @Override
    public Session session(Session real) {
      return new Relay(real) {
        private boolean hasOffered;

        @Override
        public CompletableFuture<Optional<Refusal>> write(Map<PlantTag, Double> values) {
          Map<PlantTag, Double> sent = new EnumMap<>(values);
          boolean offers = values.containsKey(PlantTag.ID_REF);
          if (offers && !hasOffered) {
            sent.put(PlantTag.REMOTE_CONTROL, 1.0);
          }
          hasOffered = offers;
          return real.write(sent);
        }
      };
    }
  },

  REGULATES_BEFORE_THE_CLAIM_IS_CONFIRMED(Of.NO_WIND_UP) {
    @Override
    public Plant plant(Plant link) {
      return new Plant() {
        @Override
        public Duration period() {
          return link.period();
        }

        @Override
        public void read(Sample sample) {
          link.read(sample);
          // Only once the plant has refused a claim, so that an ordinary start is not the finding.
          if (sample.quality == Quality.TAKEN_OVER && sample.authority == PlantAuthority.LOCAL) {
            sample.authority = PlantAuthority.OURS;
          }
        }

        @Override
        public void write(double[] inputs) {
          link.write(inputs);
        }

        @Override
        public void release() {
          link.release();
        }
      };
    }
  };

  final Of breaks;

  FaultyRule(Of breaks) {
    this.breaks = breaks;
  }

  private abstract static class Relay implements Session {
    private final Session real;

    Relay(Session real) {
      this.real = real;
    }

    @Override
    public Map<PlantTag, TagType> types() {
      return real.types();
    }

    @Override
    public CompletableFuture<TagValues> read() {
      return real.read();
    }

    @Override
    public void close() {
      real.close();
    }
  }
}
