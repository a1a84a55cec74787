package org.deepc.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link in the manual leads to a file, and to a heading if it names one. */
class ManualLinksTest {
  @Test
  void theManualHasNoDeadLinks() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> top = Files.list(Path.of(".."));
        Stream<Path> docs = Files.walk(Path.of("../docs"))) {
      Stream.concat(top, docs).filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    List<String> dead = new ArrayList<>();
    for (Path page : pages) {
      deadLinks(page).forEach(link -> dead.add(page + ": " + link));
    }

    assertThat(pages).contains(Path.of("../README.md"), Path.of("../docs/tutorial.md"));
    assertThat(dead).isEmpty();
  }

  @Test
  void findsMissingFilesPicturesAndHeadings(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b.md"), "# The paper's `a.cfg`\n# Twice\n# Twice\n");
    Path page =
        Files.writeString(
            folder.resolve("a.md"),
            """
            # Here
            [good](#here) [good](b.md#the-papers-acfg) [good](b.md#twice-1)
            [outside](https://plant.example/c.md) `[code](c.md)`
            [dead](c.md) ![dead](c.svg) [dead](b.md#here) [dead](#comment)
            ```sh
            # comment
            ```
            """);

    assertThat(deadLinks(page)).containsExactly("c.md", "c.svg", "b.md#here", "#comment");
  }

  private static List<String> deadLinks(Path page) throws IOException {
    List<String> dead = new ArrayList<>();
    for (String link : Outline.of(page).links) {
      URI uri = URI.create(link);
      if (uri.isAbsolute()) {
        continue;
      }
      Path target = uri.getPath().isEmpty() ? page : page.resolveSibling(uri.getPath());
      String anchor = uri.getFragment();
      if (!Files.exists(target)
          || (anchor != null && !Outline.of(target).anchors.contains(anchor))) {
        dead.add(link);
      }
    }
    return dead;
  }

  /** A page's links, and the anchors that GitHub gives its headings. */
  private static final class Outline extends AbstractVisitor {
    final List<String> links = new ArrayList<>();
    final Set<String> anchors = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();

    static Outline of(Path page) throws IOException {
      Node document = Parser.builder().build().parse(Files.readString(page));
      Outline outline = new Outline();
      document.accept(outline);
      return outline;
    }

    @Override
    public void visit(Link link) {
      links.add(link.getDestination());
      visitChildren(link);
    }

    @Override
    public void visit(Image image) {
      links.add(image.getDestination());
    }

    @Override
    public void visit(Heading heading) {
      String anchor =
          TextContentRenderer.builder()
              .build()
              .render(heading)
              .strip()
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N} _-]", "")
              .replace(' ', '-');
      int earlier = uses.merge(anchor, 1, Integer::sum) - 1;
      anchors.add(earlier == 0 ? anchor : anchor + "-" + earlier);
      visitChildren(heading);
    }
  }
}
