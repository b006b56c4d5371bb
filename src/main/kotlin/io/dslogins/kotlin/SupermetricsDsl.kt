package io.dslogins.kotlin

/** Keeps a block that is nested in another from setting the outer one's properties by mistake. */
@DslMarker @Target(AnnotationTarget.CLASS) public annotation class SupermetricsDsl
