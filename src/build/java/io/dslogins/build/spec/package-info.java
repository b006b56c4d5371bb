/**
 * Joins a spec's files, holds them against keywords.yaml, and gives each schema one spelling:
 * OpenAPI 3.0, with every {@code allOf} merged. The generator then filters, names inline classes
 * and maps types. Reading the file itself, it would give wrong code without a word:
 *
 * <ul>
 *   <li>It reads {@code enum: [NO, 010]} as {@code false} and {@code 8}.
 *   <li>It drops {@code maxLength: "3"} or a misspelt keyword, and knows no line numbers.
 *   <li>It inlines a 3.1 {@code $ref} to another file, so that the class loses its name.
 *   <li>It drops a 3.1 {@code const} with no type, and some of the types in a list.
 *   <li>Where {@code allOf} parts limit one property, it keeps the limits of the last only.
 * </ul>
 */
@NullMarked
package io.dslogins.build.spec;

import org.jspecify.annotations.NullMarked;
