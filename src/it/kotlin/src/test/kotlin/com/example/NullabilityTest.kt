package com.example

import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import org.assertj.core.api.Assertions.assertThat
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir

/** A platform type would let both lists compile. */
class NullabilityTest {
  @TempDir lateinit var folder: File

  @Test
  fun `what cannot be null needs no check`() {
    val lines =
        listOf(
            "login.loginId.length",
            "login.expiryTime?.year",
            "login.defaultScopes?.first()?.length",
            "client.logins().accounts(\"a\").first().accountId.length",
            "client.api(LoginsApi::class.java).getLogin(\"a\").data.loginId",
            "login.toBuilder().username(null).build()",
        )
    assertThat(refused(lines)).isEmpty()
  }

  @Test
  fun `a missing null check, or a null where none may go, does not compile`() {
    val lines =
        listOf(
            "login.expiryTime.year",
            "login.shared.not()",
            "login.defaultScopes.size",
            "login.unknownProperties.values.first().javaClass",
            "login.toBuilder().loginId(null)",
            "login.toBuilder().defaultScopes(listOf<String?>(null))",
            "client.logins().get(null)",
            "client.logins().accounts(\"a\").toList()[0].name.length",
            "client.logins().accounts(\"a\", 0, 1).total.toInt()",
            "client.api(LoginsApi::class.java).getLogin(null)",
            "client.api(LoginsApi::class.java).listLogins().meta.requestId",
            "LoginsApi.ListAccountsParams.builder().build().limit.toLong()",
            "SupermetricsClient.builder().apiKey(null)",
            "SupermetricsClient.builder().tokenProvider { null }",
            "SupermetricsClient.builder().listener { it.status.toLong() }",
            "client.loginLinks().get(\"a\").statusCode.value",
            "io.dslogins.kotlin.newLoginLink { description = null }",
            "io.dslogins.kotlin.newLoginLink(dsId = null)",
            "failure.code.length",
            "failure.retryAfter.seconds",
            "io.dslogins.sandbox.Sandbox.start().latency(null)",
        )
    assertThat(refused(lines)).isEqualTo(lines)
  }

  /** Compiles each line as a function of its own, and returns those with an error about null. */
  private fun refused(lines: List<String>): List<String> {
    val imports =
        "import io.dslogins.*; import io.dslogins.api.*; import io.dslogins.error.*; import io.dslogins.model.*"
    val functions = lines.mapIndexed { i, line ->
      "fun f$i(login: Login, client: SupermetricsClient, failure: ApiException) { $line }"
    }
    val source =
        File(folder, "Probe.kt").apply {
          writeText((listOf(imports) + functions).joinToString("\n"))
        }
    // From Kotlin 2.1 on, strict is the default.
    val strict =
        if (KotlinVersion.CURRENT.isAtLeast(2, 1)) listOf()
        else listOf("-Xjspecify-annotations=strict")
    val args =
        strict +
            listOf(
                "-no-stdlib",
                "-jvm-target",
                "17",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                "$folder/out",
                "$source",
            )
    val output = ByteArrayOutputStream()
    K2JVMCompiler().exec(PrintStream(output), *args.toTypedArray())
    val errors = output.toString().lines().filter { "error:" in it }
    assertThat(errors).allMatch { "null" in it.lowercase() || "?" in it || "dsId" in it }
    return lines.filterIndexed { i, _ -> errors.any { "Probe.kt:${i + 2}:" in it } }
  }
}
