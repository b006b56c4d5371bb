package com.example

import io.dslogins.SupermetricsClient
import io.dslogins.api.LoginLinksApi
import io.dslogins.kotlin.api
import io.dslogins.kotlin.copy
import io.dslogins.kotlin.loginLink
import io.dslogins.kotlin.loginLinkUpdate
import io.dslogins.kotlin.newLoginLink
import io.dslogins.model.LoginLinkStatus
import io.dslogins.model.NewLoginLink
import io.dslogins.sandbox.Sandbox
import io.dslogins.sandbox.SandboxExtension
import java.io.File
import java.net.URLClassLoader
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.extension.ExtendWith

@ExtendWith(SandboxExtension::class)
class BlocksTest {
  @Test
  fun `a block sets what a builder would, and a copy leaves its source alone`() {
    val wanted = NewLoginLink.builder().dsId("AW").description("Renew")
    assertThat(twoRequests())
        .containsExactly(wanted.build(), wanted.requireUsername("ads@example.com").build())

    val kept = wanted.unknownProperties(mapOf("new" to 1)).build()
    assertThat(kept.copy { description = "$description now" })
        .isEqualTo(wanted.description("Renew now").build())
  }

  @Test
  fun `null in an update changes nothing, and empty text clears`(client: SupermetricsClient) {
    val api = client.api<LoginLinksApi>()
    val id = api.createLink(newLoginLink(dsId = "AW") { description = "Renew" }).data.linkId
    val kept = api.updateLink(id, loginLinkUpdate { description = null }).data
    assertThat(kept.description).isEqualTo("Renew")
    val cleared = api.updateLink(id, loginLinkUpdate { description = "" }).data
    assertThat(cleared.description).isNullOrEmpty()
  }

  @Test
  fun `each listed value has a constant, and any other has none`() {
    val statuses = LoginLinkStatus.values() + LoginLinkStatus.of("PAUSED")
    assertThat(statuses.map { describe(loginLink(linkId = "a") { statusCode = it }) })
        .containsExactly("Waiting", "Closed", "Too late", "Unknown")
  }

  @Test
  fun `blocks work without coroutines on the class path`(sandbox: Sandbox) {
    val jars = System.getProperty("java.class.path").split(File.pathSeparator)
    val others = jars.filterNot { "coroutines" in it }.map { File(it).toURI().toURL() }
    URLClassLoader(others.toTypedArray(), ClassLoader.getPlatformClassLoader()).use { loader ->
      assertThrows<ClassNotFoundException> { loader.loadClass("kotlinx.coroutines.Job") }
      val use = loader.loadClass("com.example.BlocksKt").methods.single { it.name == "useBlocks" }
      assertThat(use(null, sandbox.apiKey(), sandbox.baseUrl()))
          .isEqualTo("Waiting for ads@example.com, 10 accounts")
    }
  }
}
