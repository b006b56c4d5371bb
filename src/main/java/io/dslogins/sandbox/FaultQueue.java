package io.dslogins.sandbox;

import io.dslogins.sandbox.SpecRoutes.Route;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scripted faults, in order. */
final class FaultQueue {
  private final List<Fault> faults = new ArrayList<>();

  synchronized void add(Fault fault) {
    List<String> names = SpecRoutes.ALL.stream().map(Route::operation).toList();
    if (fault.operation() != null && !names.contains(fault.operation())) {
      throw new IllegalArgumentException(
          "No operation is called " + fault.operation() + "; there are " + names + ".");
    }
    faults.add(fault);
  }

  /** Returns the first fault that applies to a request, and counts the hit. */
  synchronized @Nullable Fault take(
      @Nullable String operation, @Nullable String loginId, @Nullable String key) {
    for (int i = 0; i < faults.size(); i++) {
      if (faults.get(i).hits(operation, loginId, key)) {
        Fault rest = faults.get(i).afterHit();
        return rest == null ? faults.remove(i) : faults.set(i, rest);
      }
    }
    return null;
  }
}
