/** Writes a sample call in Java, Kotlin and curl, and a sample reply. */
@NullMarked
package io.dslogins.build.samples;

import org.jspecify.annotations.NullMarked;
