package io.dslogins;

import io.dslogins.internal.json.Unmodifiable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The logins or links that the API sent, and whether they are all that there are. It is a value,
 * equal by content.
 *
 * @param <T> the item
 */
public final class Listing<T> {
  private final List<T> items;
  private final boolean complete;

  private Listing(List<T> items, boolean complete) {
    this.items = Unmodifiable.list(List.copyOf(items));
    this.complete = complete;
  }

  /** Returns a listing, for example for a test's stub. */
  public static <T> Listing<T> of(List<T> items, boolean complete) {
    return new Listing<>(items, complete);
  }

  /** Returns the items, unmodifiable. */
  public List<T> getItems() {
    return items;
  }

  /**
   * Returns false if the API may have held items back, or if an unreadable one was left out. An
   * item that such a listing lacks may still exist.
   */
  public boolean isComplete() {
    return complete;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Listing<?> that
        && items.equals(that.items)
        && complete == that.complete;
  }

  @Override
  public int hashCode() {
    return Objects.hash(items, complete);
  }

  @Override
  public String toString() {
    return "Listing(items=" + items.size() + ", complete=" + complete + ")";
  }
}
