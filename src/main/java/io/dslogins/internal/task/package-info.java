/** Runs async calls, and knows whether a client has been closed. */
@NullMarked
package io.dslogins.internal.task;

import org.jspecify.annotations.NullMarked;
