/** What the models and the client share of JSON. It knows no model, so models may use it. */
@NullMarked
package io.dslogins.internal.json;

import org.jspecify.annotations.NullMarked;
