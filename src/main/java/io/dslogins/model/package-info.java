/**
 * One generated, immutable class for each schema in the spec, the error codes, and their helpers.
 */
@NullMarked
package io.dslogins.model;

import org.jspecify.annotations.NullMarked;
