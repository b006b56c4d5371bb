/** Our subclass of OpenAPI Generator, and what its templates are given. */
@NullMarked
package io.dslogins.build.codegen;

import org.jspecify.annotations.NullMarked;
