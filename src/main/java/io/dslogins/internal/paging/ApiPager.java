package io.dslogins.internal.paging;

import static java.util.Objects.requireNonNull;

import io.dslogins.error.InvalidArgumentException;
import io.dslogins.error.SupermetricsException;
import io.dslogins.internal.json.Gap;
import io.dslogins.internal.json.PartialList;
import io.dslogins.internal.json.Unmodifiable;
import io.dslogins.internal.readahead.ReadAhead;
import io.dslogins.internal.task.SerialStreams;
import io.dslogins.paging.Page;
import io.dslogins.paging.Pager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pager of a generated operation. It holds the settings, and a {@link Pass} does the reading.
 * Only a fresh copy is ever changed, before any caller has it.
 *
 * @param <T> the item
 */
public final class ApiPager<T> extends Pager<T> implements Cloneable {
  /** What messages call the list, such as {@code listAccounts(dsl_1)}. */
  final String name;

  private final IntFunction<NextPage> firstPageAt;

  Object api;

  /** Gives the interface for one early page. The thread that iterates asks it. */
  Supplier<Object> earlyApi;

  /** A client turns this on. A bare Feign proxy has no pacing to make it safe. */
  ReadAhead readAhead = ReadAhead.DEFAULT.withMaxTasks(0);

  Consumer<Gap> onGap = gap -> {};

  /** Gives what must not come twice. */
  UnaryOperator<Object> identity = item -> item;

  int pageSize;
  boolean allowsChanges;

  /** The offset of the first item that the user wants. */
  int start;

  /** Where a pass begins, which is past the start if it carries on from another. */
  NextPage from;

  /** Where each failure stopped a pass. Pagers of the same items share it, so any can resume. */
  Map<SupermetricsException, NextPage> stops = Collections.synchronizedMap(new WeakHashMap<>());

  private ApiPager(String name, Object api, int pageSize, IntFunction<NextPage> firstPageAt) {
    this.name = name.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]+", " ");
    this.api = api;
    this.pageSize = pageSize;
    this.firstPageAt = firstPageAt;
    earlyApi = () -> api;
    from = firstPageAt.apply(0);
  }

  public static <A, T> ApiPager<T> byOffset(
      String name, A api, int pageSize, int maxOffset, PageRequest<A, Integer> request) {
    var pages = new OffsetPages(untyped(request), maxOffset, pageSize);
    return new ApiPager<>(name, api, pageSize, start -> pages.from(Position.at(start), false));
  }

  public static <A, T> ApiPager<T> byPage(
      String name, A api, int pageSize, int first, int highest, PageRequest<A, Integer> request) {
    var pages = new NumberedPages(untyped(request), highest);
    NextPage firstPage = pass -> pages.fetch(pass, Position.at(0), first, pass.pager.pageSize);
    return new ApiPager<>(name, api, pageSize, start -> firstPage);
  }

  public static <A, T> ApiPager<T> byCursor(
      String name, A api, int pageSize, PageRequest<A, @Nullable String> request) {
    NextPage firstPage =
        pass ->
            new CursorPages(untyped(request), new ConcurrentHashMap<>())
                .fetch(pass, Position.at(0), null, 0, 0);
    return new ApiPager<>(name, api, pageSize, start -> firstPage);
  }

  @SuppressWarnings("unchecked") // A client swaps the interface only for another of its type.
  private static <P extends @Nullable Object> PageRequest<Object, P> untyped(
      PageRequest<?, P> request) {
    return (PageRequest<Object, P>) request;
  }

  /** Takes two items with one ID for a repeat, even if they differ. An empty ID is no ID. */
  @SuppressWarnings("unchecked") // The function only gets items.
  public ApiPager<T> identifiedBy(Function<T, @Nullable Object> idOf) {
    UnaryOperator<Object> byId =
        item -> {
          Object id = idOf.apply((T) item);
          return id == null || id.equals("") ? item : id;
        };
    return with(next -> next.identity = byId);
  }

  /** Makes the requests through a client's own instances of the interface. */
  public ApiPager<T> through(Object readersApi, Supplier<Object> earlyApi, ReadAhead readAhead) {
    return with(
        next -> {
          next.api = readersApi;
          next.earlyApi = earlyApi;
          next.readAhead = readAhead;
        });
  }

  public ApiPager<T> onGap(Consumer<Gap> handler) {
    return with(next -> next.onGap = handler);
  }

  @Override
  public Pager<T> pageSize(int size) {
    return with(next -> next.pageSize = atLeast(1, size, "The page size (limit)"));
  }

  @Override
  public Pager<T> startingAt(int offset) {
    return with(
        next -> {
          next.start = atLeast(0, offset, "The offset");
          next.from = firstPageAt.apply(offset);
          next.stops = Collections.synchronizedMap(new WeakHashMap<>());
        });
  }

  @Override
  public Pager<T> resumeAfter(SupermetricsException failure) {
    NextPage stoppedAt = stops.get(failure);
    if (stoppedAt == null) {
      throw failure;
    }
    return at(stoppedAt);
  }

  @Override
  public Pager<T> allowChanges() {
    return with(next -> next.allowsChanges = true);
  }

  @Override
  public Pager<T> readAhead(int pages) {
    return with(next -> next.readAhead = readAhead.withMaxTasks(atLeast(0, pages, "readAhead")));
  }

  @Override
  public Pager<T> readAheadDecorator(UnaryOperator<Runnable> wrap) {
    return with(next -> next.readAhead = readAhead.withDecorator(wrap));
  }

  @Override
  public Page<T> firstPage() {
    return requireNonNull(new Pass<>(this, false).nextPage());
  }

  @Override
  public Stream<Page<T>> pages() {
    Pass<T> pass = new Pass<>(this, false);
    return SerialStreams.of(pass::nextPage, pass::close);
  }

  @Override
  public Stream<T> stream() {
    Pass<T> pass = new Pass<>(this, false);
    return SerialStreams.of(pass::nextItem, pass::close);
  }

  /** The list remembers the items that were left out, as that of one reply does. */
  @Override
  public List<T> toList() {
    List<Gap> gaps = new ArrayList<>();
    Pass<T> pass = new Pass<>(onGap(onGap.andThen(gaps::add)), true);
    List<T> items = SerialStreams.of(pass::nextItem, pass::close).toList();
    return gaps.isEmpty()
        ? Unmodifiable.list(items)
        : new PartialList<>(Stream.concat(items.stream(), gaps.stream()).toList());
  }

  Pager<T> at(NextPage page) {
    return with(next -> next.from = page);
  }

  @SuppressWarnings("unchecked") // A clone has the type of its original.
  private ApiPager<T> with(Consumer<ApiPager<T>> change) {
    try {
      ApiPager<T> next = (ApiPager<T>) clone();
      change.accept(next);
      return next;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  private static int atLeast(int minimum, int value, String name) {
    if (value < minimum) {
      throw new InvalidArgumentException(
          name + " must be at least " + minimum + ", but is " + value + ".");
    }
    return value;
  }
}
