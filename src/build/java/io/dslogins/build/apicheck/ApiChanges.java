package io.dslogins.build.apicheck;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multimap;
import com.google.common.collect.TreeMultimap;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What one build of the client adds to the public API of another, and what it breaks.
 *
 * @param refused the requests that were valid and may not be now
 */
public record ApiChanges(List<ApiChange> added, List<ApiChange> broken, Set<String> refused) {
  /** Takes two projects that have been compiled. */
  public static ApiChanges between(Path before, Path after, Path work) throws Exception {
    String spec = "openapi/logins.yaml";
    var java =
        SignatureChanges.between(
            before.resolve("target/classes"), after.resolve("target/classes"), work);
    return new ApiChanges(
        java.added(), java.broken(), SpecBreaks.between(before.resolve(spec), after.resolve(spec)));
  }

  boolean isMajor() {
    return !broken.isEmpty() || !refused.isEmpty();
  }

  /** Returns one line for each operation and model, without what only mirrors those. */
  static List<String> summaryOf(List<ApiChange> changes) {
    Multimap<String, String> details = TreeMultimap.create();
    Iterables.filter(changes, each -> !each.isMirror())
        .forEach(each -> details.put(each.subject(), each.detail()));
    return details.keySet().stream()
        .map(subject -> subject + ": " + String.join(", ", details.get(subject)))
        .toList();
  }
}
