/** Turns bytes into a model or an exception. Nothing here does I/O or reads a clock. */
@NullMarked
package io.dslogins.internal.reply;

import org.jspecify.annotations.NullMarked;
