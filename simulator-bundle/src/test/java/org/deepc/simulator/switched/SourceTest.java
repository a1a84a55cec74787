package org.deepc.simulator.switched;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SourceTest {
  @Test
  void itsWavesAddUpToItsVoltageThroughoutThePeriodThatFollows() {
    SplittableRandom random = new SplittableRandom(1);
    Source source = new Source(50);
    SpaceVector voltage = new SpaceVector();
    for (int period = 0; period < 200; period++) {
      source.setSequences(random.nextDouble(1.5), random.nextDouble(-1, 1));
      source.setHarmonics(random.nextDouble(0.2), 0.05, 0.03, random.nextDouble(0.2));
      source.setFrequency(random.nextDouble(45, 55), 0);
      source.jump(random.nextDouble(-3, 3));
      source.startFault(random.nextInt(1, 4), random.nextDouble(), 0.001 * random.nextInt(2));
      if (period % 7 == 0) {
        source.setTone(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(400));
      }
      List<Source.Wave> waves = source.waves();
      for (int sample = 1; sample <= 10; sample++) {
        source.startSample();
        source.voltage(1, voltage);
        double re = 0;
        double im = 0;
        for (Source.Wave wave : waves) {
          double angle = wave.angle() + 2 * Math.PI * wave.hertz() * sample * Design.SAMPLE_TIME;
          re += wave.amplitude() * Math.cos(angle);
          im += wave.amplitude() * Math.sin(angle);
        }
        assertThat(Math.hypot(re - voltage.re, im - voltage.im)).isCloseTo(0, within(1e-5));
      }
    }
  }
}
