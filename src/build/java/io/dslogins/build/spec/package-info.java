/** Reads, bundles, normalizes and lints a spec. */
@NullMarked
package io.dslogins.build.spec;

import org.jspecify.annotations.NullMarked;
