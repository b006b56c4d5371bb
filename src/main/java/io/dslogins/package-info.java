/** The client. Start at {@link io.dslogins.SupermetricsClient}. */
@NullMarked
package io.dslogins;

import org.jspecify.annotations.NullMarked;
