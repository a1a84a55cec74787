package org.deepc.api.config;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The numbers that a configuration key accepts, both ends included, and their unit. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Range {
  /** Returns the lowest value. */
  double min() default -Double.MAX_VALUE;

  /** Returns the highest value. */
  double max() default Double.MAX_VALUE;

  /** Returns the unit's symbol, such as {@code p.u.} or {@code s}; empty for none. */
  String unit() default "";
}
