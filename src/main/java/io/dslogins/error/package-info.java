/** What a call can throw: one exception for each thing that a caller would handle differently. */
@NullMarked
package io.dslogins.error;

import org.jspecify.annotations.NullMarked;
