package io.dslogins.internal.task;

import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Makes streams that never split, since a parallel one would then call from a pool's threads. */
public final class SerialStreams {
  private SerialStreams() {}

  /** Takes a source that gives null after its last element. */
  public static <E> Stream<E> of(Supplier<@Nullable E> source, Runnable onClose) {
    int traits = Spliterator.ORDERED | Spliterator.NONNULL;
    Spliterator<E> whole =
        new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, traits) {
          @Override
          public boolean tryAdvance(Consumer<? super E> action) {
            E next = source.get();
            if (next != null) {
              action.accept(next);
            }
            return next != null;
          }

          @Override
          public @Nullable Spliterator<E> trySplit() {
            return null;
          }
        };
    return StreamSupport.stream(whole, false).onClose(onClose);
  }
}
