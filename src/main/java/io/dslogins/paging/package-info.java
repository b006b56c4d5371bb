/** Iterates over any list that is paged by offset, by cursor or by page number. */
@NullMarked
package io.dslogins.paging;

import org.jspecify.annotations.NullMarked;
