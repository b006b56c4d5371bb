package com.example

import io.dslogins.SupermetricsClient
import io.dslogins.api.LoginsApi
import io.dslogins.error.CallTimeoutException
import io.dslogins.kotlin.SuspendingLogins
import io.dslogins.kotlin.SuspendingLoginsApi
import io.dslogins.kotlin.api
import io.dslogins.kotlin.asFlow
import io.dslogins.kotlin.await
import io.dslogins.kotlin.suspending
import io.dslogins.model.Login
import io.dslogins.model.LoginListResponse
import io.dslogins.model.NewLoginLink
import io.dslogins.sandbox.Sandbox
import io.dslogins.sandbox.SandboxExtension
import io.mockk.coEvery
import io.mockk.mockk
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.CountDownLatch
import java.util.concurrent.TimeUnit
import kotlin.time.Duration.Companion.hours
import kotlin.time.Duration.Companion.milliseconds
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.asContextElement
import kotlinx.coroutines.async
import kotlinx.coroutines.awaitAll
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.count
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.extension.ExtendWith

@ExtendWith(SandboxExtension::class)
class SuspendingTest {
  @Test
  fun `the interfaces can be stubbed`(): Unit = runBlocking {
    val logins = mockk<SuspendingLogins>()
    coEvery { logins.list() } returns listOf(Login.builder().loginId("dsl_1").build())
    assertThat(logins.list().single().loginId).isEqualTo("dsl_1")

    val api = mockk<SuspendingLoginsApi>()
    coEvery { api.listLogins() } returns LoginListResponse.builder().data(listOf()).build()
    assertThat(api.listLogins().data).isEmpty()
  }

  @Test
  fun `calls go on while every shared IO slot is taken`(client: SupermetricsClient): Unit =
      runBlocking {
        val slots = maxOf(64, Runtime.getRuntime().availableProcessors())
        val taken = CountDownLatch(slots)
        val release = CountDownLatch(1)
        val blockers =
            List(slots) {
              async(Dispatchers.IO) {
                taken.countDown()
                release.await(30, TimeUnit.SECONDS)
              }
            }
        assertThat(taken.await(30, TimeUnit.SECONDS)).isTrue()
        assertThat(client.suspending.logins.list()).hasSize(5)
        assertThat(client.api<LoginsApi>().suspending().listAccountsFlow("dsl_2").count())
            .isEqualTo(12)
        assertThat(client.await { logins().list() }).hasSize(5)
        assertThat(client.logins().accounts("dsl_2").asFlow().count()).isEqualTo(12)
        release.countDown()
        assertThat(blockers.awaitAll()).containsOnly(true)
      }

  @Test
  fun `a thread-context element reaches the call and every page`(sandbox: Sandbox): Unit =
      runBlocking {
        val tenant = ThreadLocal<String?>()
        val seen = CopyOnWriteArrayList<String?>()
        val builder =
            sandbox.clientBuilder().tokenProvider { sandbox.apiKey().also { seen += tenant.get() } }
        builder.build().use { client ->
          withContext(tenant.asContextElement("ada")) {
            client.suspending.logins.list()
            assertThat(client.suspending.logins.accounts("dsl_1").count()).isEqualTo(2501)
          }
        }
        assertThat(seen).hasSize(4).containsOnly("ada")
      }

  @Test
  fun `waiting for a link holds no thread between looks`(
      sandbox: Sandbox,
      client: SupermetricsClient,
  ): Unit = runBlocking {
    val links = client.suspending.loginLinks
    val id = links.create(NewLoginLink.builder().dsId("AW").build()).linkId
    val waiting = launch { links.awaitLogin(id, 1.hours) }
    withTimeout(30_000) {
      while (sandbox.requests().size < 2 || threadsInTheClient() > 0) delay(10)
    }
    assertThat(waiting.isActive).isTrue()
    waiting.cancelAndJoin()
    assertThrows<CallTimeoutException> { links.awaitLogin(id, 50.milliseconds) }
  }

  private fun threadsInTheClient() =
      Thread.getAllStackTraces().values.count { stack ->
        stack.any { it.className.startsWith("io.dslogins.kotlin") }
      }
}
