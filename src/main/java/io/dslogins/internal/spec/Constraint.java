package io.dslogins.internal.spec;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The spec's limits on a value, which the client checks before it sends one. On a list or map, all
 * but the two counts apply to each item. If there are several of these annotations, all hold.
 */
@Documented
@Repeatable(Constraint.All.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD})
public @interface Constraint {
  /** A regular expression that must be found in the text. */
  String pattern() default "";

  /** The fewest characters. */
  int minLength() default 0;

  /** The most characters. */
  int maxLength() default Integer.MAX_VALUE;

  /** The lowest number, or empty for none. */
  String minimum() default "";

  /** Whether the minimum itself is refused. */
  boolean exclusiveMinimum() default false;

  /** The highest number, or empty for none. */
  String maximum() default "";

  /** Whether the maximum itself is refused. */
  boolean exclusiveMaximum() default false;

  /** The fewest items. */
  int minItems() default 0;

  /** The most items. */
  int maxItems() default Integer.MAX_VALUE;

  /** Which list the two counts apply to: 0 is the value itself, 1 each list in it, and so on. */
  int depth() default 0;

  /** Whether a request must have this property, although a reply may leave it out. */
  boolean required() default false;

  /** Values that are refused. */
  String[] not() default {};

  /** Whether the value must stay out of error messages. */
  boolean secret() default false;

  /** Holds several constraints on one value. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.PARAMETER, ElementType.FIELD})
  @interface All {
    /** The constraints. */
    Constraint[] value();
  }
}
