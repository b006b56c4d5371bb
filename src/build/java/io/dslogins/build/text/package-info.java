/** Escapes and names the text of a spec, for the place where it will stand. */
@NullMarked
package io.dslogins.build.text;

import org.jspecify.annotations.NullMarked;
