/**
 * One generated Feign interface for each tag in the spec. Get an instance from {@code
 * SupermetricsClient.api}. Call these interfaces or mock them, but do not implement them: they gain
 * methods as the spec grows.
 */
@NullMarked
package io.dslogins.api;

import org.jspecify.annotations.NullMarked;
