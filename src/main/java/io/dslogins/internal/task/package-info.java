/** Runs work off its caller's thread: futures, and pages that are fetched ahead. */
@NullMarked
package io.dslogins.internal.task;

import org.jspecify.annotations.NullMarked;
