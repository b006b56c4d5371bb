/** The steps of the build around OpenAPI Generator. None of this ships. */
@NullMarked
package io.dslogins.build;

import org.jspecify.annotations.NullMarked;
