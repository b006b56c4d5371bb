/** A paged list, and one page of it. */
@NullMarked
package io.dslogins.paging;

import org.jspecify.annotations.NullMarked;
