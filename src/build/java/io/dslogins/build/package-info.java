/**
 * Our subclass of OpenAPI Generator, the lint of the spec, and the API check. None of this ships.
 */
@NullMarked
package io.dslogins.build;

import org.jspecify.annotations.NullMarked;
