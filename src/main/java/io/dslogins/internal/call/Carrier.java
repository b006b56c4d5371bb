package io.dslogins.internal.call;

import feign.Target;

/**
 * Carries a value through Feign, which gives a handler or a decoder nothing of ours but the target.
 */
public final class Carrier<T> extends Target.HardCodedTarget<T> {
  private final Object value;

  public Carrier(Class<T> type, String name, String url, Object value) {
    super(type, name, url);
    this.value = value;
  }

  public static <V> V valueOf(Target<?> target, Class<V> type) {
    return type.cast(((Carrier<?>) target).value);
  }
}
