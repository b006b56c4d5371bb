package io.dslogins.paging;

import com.fasterxml.jackson.annotation.JsonValue;
import io.dslogins.error.PageSequenceException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.json.Unmodifiable;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A whole paged list, fetched as it is read. A pager is immutable: each setting returns a new one,
 * and each iteration asks the server afresh. Call it or mock it, but do not extend it.
 *
 * <p>An iteration gives every item once, or throws {@link PageSequenceException}. A failure is
 * thrown when the iteration reaches its page, and {@link #resumeAfter} goes on from there.
 *
 * @param <T> the item
 */
public abstract class Pager<T> implements Iterable<T> {
  protected Pager() {}

  /** Returns a pager over a copy of these items, for a test's stub. */
  public static <T> Pager<T> fromList(List<T> items) {
    return new ListPager<>(List.copyOf(items), 0, 1000);
  }

  /**
   * Asks for this many items a page. The server may send fewer. A list that is paged by number
   * keeps its size when it is resumed.
   */
  public abstract Pager<T> pageSize(int size);

  /**
   * Skips this many items. A list that is paged by cursor or by number must still read them. This
   * cannot resume an iteration, as nothing shows whether the list has moved since.
   */
  public abstract Pager<T> startingAt(int offset);

  /**
   * Returns a pager that goes on where a failed iteration stopped: at the first item that the
   * caller did not get. It still throws if the list has moved since. A stream that collects loses
   * its items, so start that one over.
   *
   * @throws SupermetricsException the failure itself, unless it came from this pager or a copy.
   *     Every setting gives such a copy, except {@link #startingAt}.
   */
  public abstract Pager<T> resumeAfter(SupermetricsException failure);

  /** Goes on when the list changes while it is read, so items may be missed or come twice. */
  public abstract Pager<T> allowChanges();

  /**
   * Keeps at most this many pages in flight; 0 turns read-ahead off. This also turns it on for a
   * client that has a Feign hook.
   *
   * <p>Pages are fetched ahead only by offset, and only if the first states a total. {@link
   * #toList} fetches as many as the pool and the pace allow, and an iterator or a stream no more
   * than it has read. Such a request has no retries. If it fails, the thread that iterates fetches
   * that page as usual, and fewer are fetched ahead. If no page comes for twice the timeout, that
   * iteration stops reading ahead.
   */
  public abstract Pager<T> readAhead(int pages);

  /**
   * Adds a wrapper for each read-ahead task. It is applied on the thread that iterates, so it can
   * carry that thread's context over. With one, a client that has a Feign hook reads ahead too.
   */
  public abstract Pager<T> readAheadDecorator(UnaryOperator<Runnable> wrap);

  /** Fetches the first page alone. */
  public abstract Page<T> firstPage();

  /** Returns the pages; only the first can be empty. Closing the stream aborts those in flight. */
  public abstract Stream<Page<T>> pages();

  /** Returns the items. Closing the stream aborts the pages in flight, and the next read throws. */
  public abstract Stream<T> stream();

  /** Returns the items. Pages in flight when the iterator is dropped finish by themselves. */
  @Override
  public Iterator<T> iterator() {
    return stream().iterator();
  }

  /**
   * Fetches every item into an unmodifiable list. After a failure, resume from the start. Jackson
   * writes a pager as this list, so that a failure never leaves it with part of an array.
   */
  @JsonValue
  public List<T> toList() {
    return Unmodifiable.list(stream().toList());
  }
}
