/** The annotations by which generated code tells the client what the spec says. */
@NullMarked
package io.dslogins.internal.spec;

import org.jspecify.annotations.NullMarked;
