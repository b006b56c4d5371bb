/** Fetches pages and logins before their reader asks for them. Start at {@code ReadAhead}. */
@NullMarked
package io.dslogins.internal.readahead;

import org.jspecify.annotations.NullMarked;
