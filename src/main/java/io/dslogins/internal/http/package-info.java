/** Makes one exchange through HttpClient. Nothing here knows JSON or retries. */
@NullMarked
package io.dslogins.internal.http;

import org.jspecify.annotations.NullMarked;
