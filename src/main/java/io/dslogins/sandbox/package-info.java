/** An in-memory API server for tests. It ships in its own jar, classifier {@code sandbox}. */
@NullMarked
package io.dslogins.sandbox;

import org.jspecify.annotations.NullMarked;
