package org.deepc.offline.read.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.deepc.common.Text;

/** What the user is told about a file, kept short however bad the file is. */
public final class Remarks {
  private static final int MOST_PLACES = 10;
  private static final int LONGEST_QUOTE = 48;

  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Place> places = new ArrayList<>();
  private int unlisted;

  private record Place(long first, long last, String what) {}

  /** Returns a file's text in a form that is safe on a terminal. */
  public static String printable(String text) {
    return Text.printable(text, character -> " ");
  }

  public static String quote(String text) {
    return "'" + printable(Text.shortened(text, LONGEST_QUOTE)) + "'";
  }

  public static String seconds(double seconds) {
    return Double.isFinite(seconds)
        ? BigDecimal.valueOf(seconds).round(new MathContext(6)).stripTrailingZeros().toPlainString()
            + " s"
        : "an endless time";
  }

  public void note(String text) {
    notes.add(text);
  }

  public void warn(String text) {
    warnings.add(text);
  }

  /** Warns of something at a line; the same thing on the following lines joins the warning. */
  public void warnAt(long line, Supplier<String> what) {
    if (unlisted > 0) {
      unlisted++;
      return;
    }
    String text = what.get();
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      if (place.last() == line || (place.last() == line - 1 && place.what().equals(text))) {
        places.set(i, new Place(place.first(), line, place.what()));
        return;
      }
    }
    if (places.size() < MOST_PLACES) {
      places.add(new Place(line, line, text));
    } else {
      unlisted++;
    }
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the warnings; {@code row} is what the file's rows are called. */
  public List<String> warnings(String row) {
    List<String> all = new ArrayList<>();
    places.sort(Comparator.comparingLong(Place::first));
    for (Place place : places) {
      all.add(
          place.first() == place.last()
              ? row + " " + place.first() + ": " + place.what()
              : row + "s " + place.first() + " to " + place.last() + ": " + place.what());
    }
    if (unlisted > 0) {
      all.add("and " + unlisted + " more like these");
    }
    all.addAll(warnings);
    return all;
  }
}
