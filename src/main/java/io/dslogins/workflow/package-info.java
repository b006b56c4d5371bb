/**
 * Renewal, connecting and offboarding, on the public API alone. Nothing here prints, stores or
 * mails: the application supplies those.
 */
@NullMarked
package io.dslogins.workflow;

import org.jspecify.annotations.NullMarked;
