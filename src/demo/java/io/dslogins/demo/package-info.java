/** The programs behind {@code mvn -Pdemo} and {@code mvn -Pdocs}. None of this ships. */
@NullMarked
package io.dslogins.demo;

import org.jspecify.annotations.NullMarked;
