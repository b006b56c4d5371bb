package io.dslogins.internal.reply;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The readable items of a list from which some were left out. As a supplier it gives every entry,
 * gaps included, so that a walk still counts them. The models and the pager know it only as that,
 * because neither may import this package.
 */
final class PartialList extends AbstractList<@Nullable Object>
    implements RandomAccess, Serializable, Supplier<List<?>> {
  private static final long serialVersionUID = 1L;

  /** Stands for an unreadable item. It keeps only a digest, because the JSON may hold secrets. */
  record Gap(UUID digest) {}

  private final transient List<?> entries;
  private final transient List<?> items;

  PartialList(List<?> entries) {
    this.entries = entries;
    items = entries.stream().filter(entry -> !(entry instanceof Gap)).toList();
  }

  @Override
  public List<?> get() {
    return entries;
  }

  @Override
  public @Nullable Object get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  private Object writeReplace() {
    return items;
  }
}
