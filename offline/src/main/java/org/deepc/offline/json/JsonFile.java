package org.deepc.offline.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.deepc.common.CommandException;
import org.deepc.common.Text;
import org.jspecify.annotations.Nullable;

/** Strict JSON in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, of bounded size. */
public final class JsonFile {
  private static final int MAX_MEGABYTES = 4;
  private static final int MAX_NESTING = 16;
  private static final int MAX_DIGITS = 100;

  private JsonFile() {}

  /**
   * Returns the object that a file holds.
   *
   * @throws CommandException for bad input: anything but one JSON object with no key twice
   */
  public static JsonValue read(Path file) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxNumberLength(MAX_DIGITS)
                    .build())
            .build();
    try (JsonParser parser = factory.createParser(bytes(file))) {
      JsonNode root = new ObjectMapper().readTree(parser);
      if (root == null || !root.isObject()) {
        throw refuse(file, "it must hold one JSON object, { ... }");
      }
      if (parser.nextToken() != null) {
        throw refuse(file, at(parser.currentTokenLocation()) + "text follows the closing }");
      }
      return new JsonValue(file.toString(), "", root);
    } catch (StreamConstraintsException e) {
      throw refuse(
          file,
          "it passes a limit: %s levels of nesting, %s digits in a number, or the length of a key"
              .formatted(MAX_NESTING, MAX_DIGITS));
    } catch (JsonEOFException e) {
      throw refuse(file, "the JSON ends too early; close every quote, [ and {");
    } catch (JsonProcessingException e) {
      throw refuse(file, at(e.getLocation()) + "not valid JSON: " + plain(e.getOriginalMessage()));
    } catch (NoSuchFileException e) {
      throw refuse(file, "no such file");
    } catch (AccessDeniedException e) {
      throw refuse(file, "no permission to read it");
    } catch (IOException e) {
      throw refuse(file, "cannot be read: " + e.getMessage());
    }
  }

  private static byte[] bytes(Path file) throws IOException {
    int limit = MAX_MEGABYTES << 20;
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(limit + 1);
      if (bytes.length > limit) {
        throw refuse(file, "it is larger than the limit of " + MAX_MEGABYTES + " MB");
      }
      return bytes;
    }
  }

  private static String at(@Nullable JsonLocation place) {
    return place == null
        ? ""
        : "line %s, column %s: ".formatted(place.getLineNr(), place.getColumnNr());
  }

  /** Cuts off the parser's advice to programmers, and says what a user can do instead. */
  private static String plain(String message) {
    if (message.startsWith("Unexpected character ('}'") && message.contains("double-quote")) {
      return "remove the comma before }";
    }
    if (message.contains("(non-standard) comment")) {
      return "it allows no comments";
    }
    if (message.startsWith("Invalid UTF-8")) {
      return "save the file as UTF-8";
    }
    if (message.contains("character escape")) {
      return "write a backslash as \\\\, or use / in a path";
    }
    return Text.printable(
        message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting at| \\(start marker).*", ""),
        160);
  }

  private static CommandException refuse(Path file, String reason) {
    return CommandException.badInput(file + ": " + reason);
  }
}
