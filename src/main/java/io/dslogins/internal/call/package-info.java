/** Takes one call from start to end: its deadline, token, queueing and retries. */
@NullMarked
package io.dslogins.internal.call;

import org.jspecify.annotations.NullMarked;
