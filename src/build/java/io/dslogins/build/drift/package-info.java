/**
 * Compares our spec with the vendor's. Operations are matched by method and route, and schemas by
 * place.
 *
 * <p>It reports what either file has and the other lacks, down to enum values, success statuses and
 * error codes. It also reports another type, media type, input limit, list cap, security scheme or
 * scope, a server that we do not list, and what is newly paged, required, deprecated, {@code
 * readOnly}, {@code writeOnly}, or nullable where we require a value. It ignores these:
 *
 * <ul>
 *   <li>Operations on other routes under tags that ours do not have there, and the inside of an
 *       {@code x-docs-only} one.
 *   <li>Names of operations, schemas and schemes; tags, descriptions, examples, a reply's defaults,
 *       extensions, and a parameter's style.
 *   <li>Our servers that the vendor lacks, other than the default, and its root servers on other
 *       hosts, except the first.
 *   <li>An operation with no scope, and an API key in {@code Authorization} in place of a bearer
 *       token.
 *   <li>A reply's headers, what it requires, its limits other than a {@code maxItems} that we state
 *       and those that the vendor sets on an ID that a route takes, and its nulls where we allow
 *       them.
 *   <li>An input that is no longer required, or changes whether it may be null.
 *   <li>Media types beside the JSON one, {@code additionalProperties} unless it is our map's
 *       schema, a discriminator, and the keywords that the client leaves to the server.
 *   <li>A type or an enum that the vendor drops, anything in our untyped values, a format that our
 *       Java type holds anyway, and an enum on a reply's plain text.
 *   <li>The shape of error replies, and which operation has a known code. Codes are read from their
 *       enums and examples.
 * </ul>
 */
@NullMarked
package io.dslogins.build.drift;

import org.jspecify.annotations.NullMarked;
