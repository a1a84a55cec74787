package org.deepc.api.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record's component as a field of the law or of the cycle's status. The codecs, the C
 * structures, the default files, the tags and the manual's tables all follow from it. A component
 * without this annotation is a record that groups further fields.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Field {
  /** As {@link #min}: any number above zero. */
  double ABOVE_ZERO = Double.MIN_VALUE;

  /** As {@link #max}: infinity is allowed too, and stands for no limit. */
  double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Returns what the field is, in words that stand alone in a table, without a full stop. */
  String value();

  /** Returns the unit's symbol, such as {@code p.u.} or {@code s}; empty for none. */
  String unit() default "";

  /**
   * Returns the default, as it is written in a unit's file. A stored law or a device's status that
   * lacks the field has this value.
   */
  String standard() default "";

  /** Returns the lowest value, of the field or of each of its numbers. */
  double min() default -Double.MAX_VALUE;

  /** Returns the highest value, of the field or of each of its numbers. */
  double max() default Double.MAX_VALUE;

  /** Returns the length of a vector or the rows and columns of a matrix, where these are fixed. */
  int[] size() default {};

  /** Returns the key in a unit's file that sets this field of the cycle's parameters, if any. */
  String key() default "";

  /** Returns the path of the OPC UA tag that shows this field of the status, if any. */
  String tag() default "";

  /**
   * Returns whether a core that lacks this field must refuse every law that has it, as for a
   * protection that is on by default. Otherwise it refuses only a value other than the default.
   */
  boolean essential() default false;
}
