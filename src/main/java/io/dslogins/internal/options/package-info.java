/** The options of a call, as a value that any package can be passed. */
@NullMarked
package io.dslogins.internal.options;

import org.jspecify.annotations.NullMarked;
