/** What an HTTP status means. It uses no other package, so the build can compile it first. */
@NullMarked
package io.dslogins.internal.status;

import org.jspecify.annotations.NullMarked;
