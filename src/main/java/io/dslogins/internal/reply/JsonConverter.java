package io.dslogins.internal.reply;

import io.dslogins.internal.json.TreeBinder;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The service behind the released {@code ModelConverter}. The client itself does not use it. */
@SuppressWarnings("deprecation")
public final class JsonConverter implements io.dslogins.model.ModelConverter {
  @Override
  public @Nullable Object convert(Object json, Type type) {
    return TreeBinder.convert(json, type);
  }
}
