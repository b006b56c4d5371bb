package io.dslogins.internal.task;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Makes streams that never split, since a parallel one would then call from a pool's threads. */
public final class SerialStreams {
  private SerialStreams() {}

  public static <E> Stream<E> of(Iterator<E> iterator) {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    Spliterator<E> whole =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, traits) {
          @Override
          public boolean tryAdvance(Consumer<? super E> action) {
            boolean hasNext = iterator.hasNext();
            if (hasNext) {
              action.accept(iterator.next());
            }
            return hasNext;
          }

          @Override
          public @Nullable Spliterator<E> trySplit() {
            return null;
          }
        };
    return StreamSupport.stream(whole, false);
  }
}
