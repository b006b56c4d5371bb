package io.dslogins.internal.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the unknown properties of a model that no reply holds. None can be the server's, so each is
 * the caller's slip, and the client refuses to send it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface SentOnly {
  /** The discriminators that a union adds to the model, though its schema does not list them. */
  String[] except() default {};
}
