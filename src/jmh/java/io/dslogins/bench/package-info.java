/** The benchmarks behind {@code mvn -Pbench}; docs/performance.md has the method. */
@NullMarked
package io.dslogins.bench;

import org.jspecify.annotations.NullMarked;
