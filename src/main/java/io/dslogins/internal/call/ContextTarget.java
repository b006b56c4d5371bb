package io.dslogins.internal.call;

import feign.Target;
import org.jspecify.annotations.Nullable;

/**
 * A Feign target with a context attached. The target is all that Feign passes on to a method
 * handler or a decoder.
 */
public final class ContextTarget<T> extends Target.HardCodedTarget<T> {
  private final Object context;

  public ContextTarget(Class<T> type, String name, String url, Object context) {
    super(type, name, url);
    this.context = context;
  }

  public static <V> V contextOf(Target<?> target, Class<V> type) {
    return type.cast(((ContextTarget<?>) target).context);
  }

  /** Feign takes two proxies with equal targets to be equal, although their keys may differ. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
