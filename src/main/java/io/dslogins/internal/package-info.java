/** What lies below the generated interfaces. Not public API: it may change in any release. */
@NullMarked
package io.dslogins.internal;

import org.jspecify.annotations.NullMarked;
