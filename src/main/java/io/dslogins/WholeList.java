package io.dslogins;

import io.dslogins.error.PageSequenceException;
import io.dslogins.internal.json.Cacheable;
import io.dslogins.internal.json.PartialList;
import io.dslogins.model.Meta;
import io.dslogins.model.Pagination;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Guards the lists that the spec does not page, in case the server starts to. */
final class WholeList {
  private WholeList() {}

  /** Returns the items, or throws if the reply says that there are more. */
  static <T> List<T> of(String operation, List<T> items, @Nullable Meta meta) {
    Pagination page = meta == null ? null : meta.getPaginate();
    Long total = page == null ? null : page.getTotal();
    int held = (items instanceof PartialList<?> partial ? partial.entries() : items).size();
    if (total != null && total > held) {
      throw new PageSequenceException(
          "%s got only %d of %d items: the server pages this list, and the spec does not."
              .formatted(operation, held, total),
          0);
    }
    return Cacheable.list(items);
  }
}
