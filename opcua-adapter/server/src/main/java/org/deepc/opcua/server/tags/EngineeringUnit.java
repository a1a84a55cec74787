package org.deepc.opcua.server.tags;

import java.util.Arrays;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.structured.EUInformation;

/** The units of analogue tags. Their symbols are ASCII, which every HMI imports. */
public enum EngineeringUnit {
  PER_UNIT("p.u.", "per unit", ""),
  PER_UNIT_PER_SECOND("p.u./s", "per unit a second", ""),
  WATT("W", "watt", "WTT"),
  VAR("var", "var", "D44"),
  HERTZ("Hz", "hertz", "HTZ"),
  PERCENT("%", "percent", "P1"),
  SECOND("s", "second", "SEC"),
  MILLISECOND("ms", "millisecond", "C26"),
  MICROSECOND("us", "microsecond", "B98"),
  COUNT("1", "one", "C62"),
  DEGREE("deg", "degree", "DD");

  private static final String UNECE = "http://www.opcfoundation.org/UA/units/un/cefact";

  private final String symbol;
  private final String fullName;
  private final String uneceCode;

  EngineeringUnit(String symbol, String fullName, String uneceCode) {
    this.symbol = symbol;
    this.fullName = fullName;
    this.uneceCode = uneceCode;
  }

  static EngineeringUnit withSymbol(String symbol) {
    return Arrays.stream(values())
        .filter(unit -> unit.symbol.equals(symbol))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no tag can have the unit " + symbol));
  }

  /** Returns the short form, such as {@code Hz}. */
  public String symbol() {
    return symbol;
  }

  /** Returns the unit as Part 8 gives it: the code's characters packed, or -1 without a code. */
  public EUInformation information() {
    int id = uneceCode.isEmpty() ? -1 : uneceCode.chars().reduce(0, (packed, c) -> packed << 8 | c);
    return new EUInformation(
        UNECE, id, LocalizedText.english(symbol), LocalizedText.english(fullName));
  }
}
