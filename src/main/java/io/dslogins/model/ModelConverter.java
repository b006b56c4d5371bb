package io.dslogins.model;

import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON that is already in memory, by the same rules as a reply.
 *
 * @deprecated The models no longer need this service. Read JSON with a mapper of your own.
 * @hidden
 */
@Deprecated
public interface ModelConverter {
  /**
   * Returns maps, lists and scalars as a value of this type.
   *
   * @throws IllegalArgumentException if they are not one
   */
  @Nullable Object convert(Object json, Type type);
}
