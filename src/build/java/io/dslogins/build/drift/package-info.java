/** Compares our spec with the vendor's. */
@NullMarked
package io.dslogins.build.drift;

import org.jspecify.annotations.NullMarked;
