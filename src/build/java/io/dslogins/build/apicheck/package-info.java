/** Compares the public API with that of a release. */
@NullMarked
package io.dslogins.build.apicheck;

import org.jspecify.annotations.NullMarked;
