package org.deepc.app.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.deepc.common.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;

class ReportTest {
  private static final String HOSTILE = "</text><script>'&\u0001";

  @Test
  void textStaysText() throws Exception {
    LinePlot plot =
        new LinePlot(HOSTILE, HOSTILE, HOSTILE)
            .line(HOSTILE, new double[] {0, 1}, new double[] {2, 3})
            .event(0.5, HOSTILE);
    List<String> cells = List.of(HOSTILE);
    HtmlPage page =
        new HtmlPage(HOSTILE)
            .heading(HOSTILE)
            .paragraph(HOSTILE)
            .verdict(true, HOSTILE)
            .list(cells)
            .figures(List.of(new HtmlPage.Figure(HOSTILE, HOSTILE)))
            .table(cells, List.of(cells))
            .plot(plot);

    assertThat(page.toHtml()).doesNotContain("<script");
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(plot.toSvg())));
    assertThat(svg.getDocumentElement().getTextContent()).contains("</text><script>'&");
  }

  @Test
  void aLongCurveIsThinnedButKeepsItsPeak() {
    double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
    double[] y = new double[x.length];
    y[123_457] = 1;

    // The axis leaves 8 % free at each end of its 220 pixels.
    assertThat(new LinePlot("", "", "").line("y", x, y).toSvg())
        .hasSizeLessThan(50_000)
        .contains("L169.8 15.2");
  }

  @Property(seed = "1", tries = 200)
  void anyValuesGiveFiniteCoordinates(
      @ForAll double first, @ForAll double second, @ForAll boolean logarithmic) {
    LinePlot plot =
        new LinePlot("", "", "")
            .dots("y", new double[] {0, 1, 2}, new double[] {first, Double.NaN, second});

    assertThat((logarithmic ? plot.logY() : plot).toSvg()).doesNotContain("NaN", "Infinity");
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0.30000000000000004,0.3", "1200,1200", "1e-7,1e-7", "-2.5e10,-2.5e10"})
  void numbersAreShort(double value, String shown) {
    assertThat(Text.number(value, 10)).isEqualTo(shown);
  }
}
