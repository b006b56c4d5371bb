/** Writes the contract site. */
@NullMarked
package io.dslogins.build.site;

import org.jspecify.annotations.NullMarked;
