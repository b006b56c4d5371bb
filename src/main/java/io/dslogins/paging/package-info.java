/** Iterates over any list that is paged by offset and limit. */
@NullMarked
package io.dslogins.paging;

import org.jspecify.annotations.NullMarked;
