package io.dslogins.paging;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.PageSequenceException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.json.Unmodifiable;
import io.dslogins.internal.task.SerialStreams;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A whole paged list, fetched as it is read. A pager is immutable: each setting returns a new one,
 * and each iteration asks the server afresh.
 *
 * <p>An iteration never skips or repeats items silently; it throws {@link PageSequenceException}. A
 * failure is thrown when the iteration reaches its page, and {@link #resumeAfter} goes on from
 * there. Pages may be shorter than asked for. With no total and no cursor, the list ends at the
 * first empty page. An item that is left out as unreadable still counts towards the offset.
 *
 * <p>Offsets and page numbers cannot reveal every change. If one item that was read is removed and
 * a later one is added, an item is missed.
 *
 * @param <T> the item; repeats are found by {@code equals} and by {@link Slice#identifiedBy}
 */
public final class Pager<T> implements Iterable<T> {
  final PagerSettings<T> settings;

  private Pager(PagerSettings<T> settings) {
    this.settings = settings;
  }

  /**
   * Returns a pager over any source, with 1,000 items a page and up to 8 pages in flight. This
   * API's paged operations have pagers already, such as {@code LoginsApi.listAccountsPager}. This
   * one knows no client, so set {@code readAhead(0)} if the request, or a hook below it, reads its
   * thread.
   */
  public static <T> Pager<T> of(PageRequest<Slice<T>> request) {
    return new Pager<>(new PagerSettings<>(request));
  }

  /**
   * Returns a pager over a source that is paged by cursor. The request gets the cursor, which is
   * null for the first page, and the page size. It gives the next cursor to {@link
   * Slice#withCursor}.
   *
   * <p>The list ends at a cursor that is null or empty, or at an empty page that repeats the cursor
   * just sent. Any other repeated cursor throws, and so do more than 100 empty pages in a row.
   */
  public static <T> Pager<T> ofCursor(BiFunction<@Nullable String, Integer, Slice<T>> request) {
    return linked(
        limit -> new CursorPages<>(request, limit, new ConcurrentHashMap<>()).fetch(null, 0, 0));
  }

  /**
   * Returns a pager over a source that is paged by number. The request gets the page's number in
   * place of an offset. The list ends at its stated total, or else at the first empty page.
   *
   * @param highest the highest number that the source takes; a list that goes on past it throws
   */
  public static <T> Pager<T> ofPageNumbers(int first, int highest, PageRequest<Slice<T>> request) {
    return linked(
        limit -> new NumberedPages<>(request, limit, highest).fetch(first, Position.at(0)));
  }

  private static <T> Pager<T> linked(IntFunction<Slice<T>> firstPage) {
    return Pager.<T>of((offset, limit) -> firstPage.apply(limit)).with(it -> it.isLinked = true);
  }

  /** Returns a pager over a copy of these items, for a test's stub. */
  public static <T> Pager<T> fromList(List<T> items) {
    List<T> all = List.copyOf(items);
    PageRequest<Slice<T>> request =
        (offset, limit) ->
            Slice.of(all.stream().skip(offset).limit(limit).toList(), offset, (long) all.size());
    return of(request).readAhead(0).with(next -> next.isInMemory = true);
  }

  /**
   * Asks for this many items a page. The server may send fewer. A list that is paged by cursor or
   * by number keeps its size when it is resumed.
   */
  public Pager<T> pageSize(int size) {
    return with(next -> next.pageSize = atLeast(1, size, "The page size (limit)"));
  }

  /** Skips this many items. A list that is paged by cursor or by number must still read them. */
  public Pager<T> startingAt(int offset) {
    return with(next -> next.startAt(atLeast(0, offset, "The offset")));
  }

  /**
   * Returns a pager that goes on where a failed iteration stopped: at the first item that the
   * caller did not get. It still throws if the list has moved since. A stream that collects loses
   * its items, so start that one over.
   *
   * @throws SupermetricsException the failure itself, unless it came from this pager or a copy.
   *     Every setting gives such a copy, except {@link #startingAt}.
   */
  public Pager<T> resumeAfter(SupermetricsException failure) {
    Position<T> stoppedAt = settings.stops.get(failure);
    if (stoppedAt == null) {
      throw failure;
    }
    return from(stoppedAt);
  }

  /** Makes the pager throw if it would have to ask for a higher offset than this. */
  public Pager<T> maxOffset(int offset) {
    return with(next -> next.maxOffset = atLeast(0, offset, "maxOffset"));
  }

  /** Goes on when the list changes while it is read, so items may be missed or come twice. */
  public Pager<T> allowChanges() {
    return with(next -> next.changesAllowed = true);
  }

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
  public Pager<T> readAhead(int pages) {
    return with(
        next -> next.readAhead = next.readAhead.withMaxTasks(atLeast(0, pages, "readAhead")));
  }

  /**
   * Adds a wrapper for each read-ahead task. It is applied on the thread that iterates, so it can
   * carry that thread's context over. With one, a client that has a Feign hook reads ahead too.
   */
  public Pager<T> readAheadDecorator(UnaryOperator<Runnable> wrap) {
    return with(next -> next.readAhead = next.readAhead.withDecorator(wrap));
  }

  /**
   * Says how pages are fetched ahead. A client calls this on its pagers.
   *
   * @param early is asked on the thread that iterates, for each such page, for the pager to request
   *     it by
   * @param patience the longest wait for such a page
   * @param onlyIfAsked whether read-ahead is off until it is set again, or a decorator is added
   * @hidden
   */
  public Pager<T> readAheadThrough(
      Supplier<Pager<T>> early, Duration patience, boolean onlyIfAsked) {
    return with(
        next -> {
          next.earlyRequest = () -> early.get().settings.request;
          next.readAhead = next.readAhead.withConditions(patience, onlyIfAsked);
        });
  }

  /** Fetches the first page alone. */
  public Page<T> firstPage() {
    return requireNonNull(new PageIterator<>(this, false).nextPage());
  }

  /** Returns the items. Pages in flight when the iterator is dropped finish by themselves. */
  @Override
  public Iterator<T> iterator() {
    return stream().iterator();
  }

  /** Returns the items. Closing the stream aborts the pages in flight, and the next read throws. */
  public Stream<T> stream() {
    PageIterator<T> pages = new PageIterator<>(this, false);
    return SerialStreams.of(pages::nextItem, pages::close);
  }

  /** Returns the pages; only the first can be empty. Closing the stream aborts those in flight. */
  public Stream<Page<T>> pages() {
    PageIterator<T> pages = new PageIterator<>(this, false);
    return SerialStreams.of(pages::nextPage, pages::close);
  }

  /**
   * Fetches every item into an unmodifiable list. After a failure, resume from the start. Jackson
   * writes a pager as this list, so that a failure never leaves it with part of an array.
   */
  @JsonValue
  public List<T> toList() {
    PageIterator<T> pages = new PageIterator<>(this, true);
    return Unmodifiable.list(SerialStreams.of(pages::nextItem, pages::close).toList());
  }

  Pager<T> from(Position<T> position) {
    return with(next -> next.from = position);
  }

  private Pager<T> with(Consumer<PagerSettings<T>> change) {
    PagerSettings<T> next = settings.copy();
    change.accept(next);
    return new Pager<>(next);
  }

  private static int atLeast(int minimum, int value, String name) {
    if (value < minimum) {
      throw new InvalidArgumentException(
          name + " must be at least " + minimum + ", but is " + value + ".");
    }
    return value;
  }
}
