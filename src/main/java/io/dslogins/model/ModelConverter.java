package io.dslogins.model;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON that is already in memory, by the same rules as a reply. The client provides this as a
 * service, so that the models depend on no JSON library. Applications do not need it.
 */
public interface ModelConverter {
  /**
   * Returns maps, lists and scalars as a value of this type.
   *
   * @throws IllegalArgumentException if they are not one
   */
  @Nullable Object convert(Object json, Type type);
}
