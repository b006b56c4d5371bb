package com.example

import io.dslogins.Logins
import io.dslogins.SupermetricsClient
import io.dslogins.api.LoginsApi
import io.dslogins.error.CallTimeoutException
import io.dslogins.error.PermissionException
import io.dslogins.kotlin.SuspendingClient
import io.dslogins.kotlin.SuspendingLogins
import io.dslogins.kotlin.SuspendingLoginsApi
import io.dslogins.kotlin.account
import io.dslogins.kotlin.api
import io.dslogins.kotlin.asFlow
import io.dslogins.kotlin.await
import io.dslogins.kotlin.login
import io.dslogins.kotlin.loginListResponse
import io.dslogins.kotlin.newLoginLink
import io.dslogins.kotlin.suspending
import io.dslogins.model.Account
import io.dslogins.paging.Pager
import io.dslogins.sandbox.Fault
import io.dslogins.sandbox.Sandbox
import io.dslogins.sandbox.SandboxExtension
import io.mockk.MockKException
import io.mockk.coEvery
import io.mockk.every
import io.mockk.mockk
import io.mockk.verify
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
import kotlinx.coroutines.flow.flowOn
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.slf4j.MDCContext
import kotlinx.coroutines.test.StandardTestDispatcher
import kotlinx.coroutines.test.runTest
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeout
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.extension.ExtendWith
import org.slf4j.MDC

@ExtendWith(SandboxExtension::class)
class SuspendingTest {
  @Test
  fun `the interfaces can be stubbed`(): Unit = runBlocking {
    val logins = mockk<SuspendingLogins>()
    coEvery { logins.list() } returns listOf(login(loginId = "dsl_1"))
    assertThat(logins.list().single().loginId).isEqualTo("dsl_1")

    val api = mockk<SuspendingLoginsApi>()
    coEvery { api.listLogins() } returns loginListResponse(data = listOf())
    assertThat(api.listLogins().data).isEmpty()
  }

  @Test
  fun `the extension cannot be stubbed, but what it returns can`(): Unit = runBlocking {
    val client = mockk<SupermetricsClient>()
    val suspending = mockk<SuspendingClient>()
    assertThrows<MockKException> { every { client.suspending } returns suspending }

    coEvery { suspending.logins.list() } returns listOf(login(loginId = "dsl_1"))
    assertThat(suspending.logins.list()).hasSize(1)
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
  fun `the MDC reaches every page, those fetched ahead too`(sandbox: Sandbox): Unit = runBlocking {
    val seen = CopyOnWriteArrayList<String?>()
    val threads = CopyOnWriteArrayList<String>()
    val builder =
        sandbox.clientBuilder().listener {
          seen += MDC.get("tenant")
          threads += Thread.currentThread().name
        }
    builder.build().use { client ->
      withContext(MDCContext(mapOf("tenant" to "ada"))) {
        assertThat(client.suspending.logins.accounts("dsl_1").count()).isEqualTo(2501)
      }
    }
    assertThat(seen).containsExactly("ada", "ada", "ada")
    assertThat(threads).anyMatch { "read-ahead" in it }
  }

  @Test
  fun `the accounts of many logins come in order, and the MDC reaches each call`(
      sandbox: Sandbox
  ): Unit = runBlocking {
    val seen = CopyOnWriteArrayList<String?>()
    sandbox
        .clientBuilder()
        .listener { seen += MDC.get("tenant") }
        .build()
        .use { client ->
          val all = withContext(MDCContext(mapOf("tenant" to "ada"))) { inventory(client) }
          assertThat(all.map { it.accounts.size }).containsExactly(2501, 12, 3, 1, 0)
        }
    assertThat(seen).hasSize(8).containsOnly("ada")
  }

  @Test
  fun `a flow does not ask for read-ahead under the user's interceptor`(sandbox: Sandbox): Unit =
      runBlocking {
        val threads = CopyOnWriteArrayList<String>()
        val builder =
            sandbox.clientBuilder().feign { feign ->
              feign.requestInterceptor { threads += Thread.currentThread().name }
            }
        builder.build().use { client ->
          assertThat(client.suspending.logins.accounts("dsl_1").count()).isEqualTo(2501)
          assertThat(inventory(client)).hasSize(5)
        }
        assertThat(threads).hasSize(11).allMatch { it.startsWith("DefaultDispatcher") }
      }

  @Test
  fun `a failure that every login would share ends the flow`(
      sandbox: Sandbox,
      client: SupermetricsClient,
  ): Unit = runBlocking {
    val view = client.suspending
    sandbox.script(Fault.error(403, "LICENSE_EXPIRED").forLogin("dsl_3").always())
    val seen = mutableListOf<String>()
    assertThrows<PermissionException> {
      view.accountsOf(view.logins.list()).collect { seen += it.login.loginId }
    }
    assertThat(seen).containsExactly("dsl_1", "dsl_2")
  }

  @Test
  fun `a renewal takes a Kotlin duration and a block`(client: SupermetricsClient): Unit =
      runBlocking {
        val links = client.suspending.loginLinks
        val login = client.suspending.logins.get("dsl_2")
        assertThat(links.renew(login, 1.hours).requireUsername).isEqualTo(login.username)
        assertThat(links.renew(login, 2.hours) { description("Longer") }.description)
            .isEqualTo("Longer")
      }

  @Test
  fun `a listing says whether it is complete`(sandbox: Sandbox, client: SupermetricsClient): Unit =
      runBlocking {
        assertThat(client.suspending.loginLinks.listing().isComplete).isTrue()
        repeat(995) { sandbox.addLogin(login(loginId = "more_$it")) }
        val listing = client.suspending.logins.listing()
        assertThat(listing.items).hasSize(1000)
        assertThat(listing.isComplete).isFalse()
      }

  @Test
  fun `a flow resumes where it failed`(sandbox: Sandbox): Unit = runBlocking {
    sandbox.clientBuilder().readAhead(0).maxRetries(0).build().use { client ->
      val saved = mutableListOf<String>()
      sandbox.script(Fault.delay(java.time.Duration.ZERO)).script(Fault.error(503, "ANY"))
      resuming(client.logins().accounts("dsl_1")).flowOn(Dispatchers.Default).collect {
        // A slow collector leaves items in the buffer when the failure comes.
        if (saved.size in 900..999) delay(1)
        saved += it.accountId
      }
      assertThat(saved).hasSize(2501).doesNotHaveDuplicates()
      assertThat(sandbox.requests()).hasSize(4)
    }
  }

  @Test
  fun `a test's dispatcher decides when a mock is called`() = runTest {
    val api = mockk<LoginsApi>()
    every { api.listLogins() } returns loginListResponse(data = listOf())
    val logins = Logins.of(api).suspending(StandardTestDispatcher(testScheduler))

    val listing = async { logins.list() }
    verify(exactly = 0) { api.listLogins() }
    testScheduler.runCurrent()
    assertThat(listing.isCompleted).isTrue()
  }

  @Test
  fun `the generated views and flows take a test's dispatcher too`() = runTest {
    val api = mockk<LoginsApi>()
    val threads = mutableSetOf<Thread>()
    val pager = mockk<Pager<Account>>()
    every { pager.readAheadDecorator(any()) } returns pager
    every { pager.pages() } returns
        Pager.fromList(listOf(account("a"))).pages().peek { threads += Thread.currentThread() }
    every { api.listAccountsPager("a") } returns pager
    val view = api.suspending(StandardTestDispatcher(testScheduler))
    assertThat(withTimeout(1) { view.listAccountsFlow("a").count() }).isEqualTo(1)
    assertThat(threads).containsExactly(Thread.currentThread())
  }

  @Test
  fun `waiting for a link holds no thread between looks`(
      sandbox: Sandbox,
      client: SupermetricsClient,
  ): Unit = runBlocking {
    val links = client.suspending.loginLinks
    val id = links.create(newLoginLink(dsId = "AW")).linkId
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
