/**
 * The tools of the build, in the order text, spec, codegen, samples and then one package a tool.
 * None ships.
 */
@NullMarked
package io.dslogins.build;

import org.jspecify.annotations.NullMarked;
