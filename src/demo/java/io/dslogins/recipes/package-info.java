/** The jobs that docs/recipes.md shows whole. They use only the public API, and none ships. */
@NullMarked
package io.dslogins.recipes;

import org.jspecify.annotations.NullMarked;
