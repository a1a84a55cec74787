package org.deepc.app.report;

import static org.deepc.app.report.Markup.escape;

import java.util.List;
import java.util.stream.Collectors;

/** A report in one file, built from top to bottom. Every argument is plain text. */
public final class HtmlPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff;
             max-width: 860px; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      h1 { font-size: 1.7rem; line-height: 1.2 }
      h2 { font-size: 1.2rem; margin-top: 2.2rem; border-bottom: 1px solid #ddd }
      svg { display: block; width: 100%; margin: 1rem 0; break-inside: avoid }
      table { border-collapse: collapse; margin: 1rem 0; font-variant-numeric: tabular-nums }
      th, td { text-align: left; padding: .3rem 1.2rem .3rem 0; border-bottom: 1px solid #e6e6e6 }
      th { white-space: nowrap }
      dl { display: flex; flex-wrap: wrap; gap: .75rem }
      dl div { flex: 1 1 9rem; background: #f1f5f9; border-radius: 6px; padding: .6rem .9rem }
      dt { font-size: .85rem; color: #555 }
      dd { margin: 0; font-size: 1.5rem; font-weight: 600 }
      .good, .bad { padding: .7rem 1rem; border-left: 5px solid }
      .good { background: #eaf6ef; border-color: #00875f }
      .bad { background: #fdf0e7; border-color: #d55e00 }
      </style>
      """;

  /**
   * A headline figure.
   *
   * @param name what was measured
   * @param value the result with its unit
   */
  public record Figure(String name, String value) {}

  private final StringBuilder html = new StringBuilder(HEAD);

  /** Starts a page under this title. */
  public HtmlPage(String title) {
    add(element("title", title)).add(element("h1", title));
  }

  /** Starts a section. */
  public HtmlPage heading(String text) {
    return add(element("h2", text));
  }

  /** Adds a paragraph. */
  public HtmlPage paragraph(String text) {
    return add(element("p", text));
  }

  /** Adds a paragraph that stands out as good or bad news. */
  public HtmlPage verdict(boolean good, String text) {
    return add("<p class='" + (good ? "good" : "bad") + "'>" + escape(text) + "</p>");
  }

  /** Adds a row of headline figures. */
  public HtmlPage figures(List<Figure> figures) {
    add("<dl>");
    figures.forEach(
        f -> add("<div>" + element("dt", f.name()) + element("dd", f.value()) + "</div>"));
    return add("</dl>");
  }

  /** Adds a bulleted list. */
  public HtmlPage list(List<String> items) {
    return add("<ul>" + elements("li", items) + "</ul>");
  }

  /** Adds a table. */
  public HtmlPage table(List<String> header, List<List<String>> rows) {
    add("<table><tr>" + elements("th", header) + "</tr>");
    rows.forEach(row -> add("<tr>" + elements("td", row) + "</tr>"));
    return add("</table>");
  }

  /** Adds a plot. */
  public HtmlPage plot(LinePlot plot) {
    return add(plot.toSvg());
  }

  /** Returns the page, to be saved as UTF-8. */
  public String toHtml() {
    return html + "</html>\n";
  }

  private HtmlPage add(String markup) {
    html.append(markup).append('\n');
    return this;
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  private static String elements(String tag, List<String> texts) {
    return texts.stream().map(text -> element(tag, text)).collect(Collectors.joining());
  }
}
