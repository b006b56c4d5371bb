/** Turns arguments into a checked, encoded request. Nothing here does I/O. */
@NullMarked
package io.dslogins.internal.request;

import org.jspecify.annotations.NullMarked;
