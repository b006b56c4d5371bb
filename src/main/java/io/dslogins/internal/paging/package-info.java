/** Reads a list that is paged by offset, by cursor or by number. It knows no HTTP and no model. */
@NullMarked
package io.dslogins.internal.paging;

import org.jspecify.annotations.NullMarked;
