/** One immutable class for each schema in the spec, and the error codes. */
@NullMarked
package io.dslogins.model;

import org.jspecify.annotations.NullMarked;
