package io.dslogins.internal.json;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The readable items of a list from which some were left out. It remembers the gaps, so that a
 * pager still counts them.
 *
 * @param <T> the item
 */
public final class PartialList<T extends @Nullable Object> extends AbstractList<T>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;

  private final transient List<?> entries;
  private final transient List<T> items;

  /** Takes the items with the gaps between them. A cache that stores class names calls this too. */
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  @SuppressWarnings("unchecked") // Whatever is no gap is an item.
  public PartialList(List<?> entries) {
    this.entries = entries;
    items = (List<T>) entries.stream().filter(entry -> !(entry instanceof Gap)).toList();
  }

  /** Returns the items of any list, with the gaps that it may have. */
  public static List<?> entriesOf(List<?> list) {
    return list instanceof PartialList<?> partial ? partial.entries : list;
  }

  @Override
  public T get(int index) {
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
