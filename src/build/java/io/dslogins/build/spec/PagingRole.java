package io.dslogins.build.spec;

import io.dslogins.build.text.JavaNames;
import java.util.Locale;
import java.util.stream.Stream;

/** What a query parameter looks like it does for paging, going by its name alone. */
public enum PagingRole {
  CURSOR(
      ".*CURSOR|.*(PAGE|NEXT|CONTINUATION|PAGINATION)_?TOKEN|(PAGE_|STARTING_|START_)?AFTER|MARKER"),
  PAGE("(CURRENT_|START_)?PAGE|PAGE_?(NUMBER|NUM|NO|NR|INDEX|IDX)"),
  OFFSET("(PAGE_)?OFFSET|SKIP|START_INDEX"),
  /** The caller works out the value from the items, so no pager can. */
  BOUND("(PAGE_|ENDING_)?BEFORE"),
  LIMIT("(PAGE_)?LIMIT|PER_?PAGE|PAGE_?SIZE|MAX_?(RESULTS|ITEMS)|TAKE|TOP|FIRST|COUNT|SIZE");

  private final String names;

  PagingRole(String names) {
    this.names = names;
  }

  public static boolean anyFits(String name) {
    return Stream.of(values()).anyMatch(role -> role.fits(name));
  }

  public boolean fits(String name) {
    return JavaNames.constant(name).matches(names);
  }

  /** Returns the key of x-pager that names a parameter in this role. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
