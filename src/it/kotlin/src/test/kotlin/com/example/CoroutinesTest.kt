package com.example

import io.dslogins.LoginState
import io.dslogins.SupermetricsClient
import io.dslogins.api.LoginsApi
import io.dslogins.error.NotFoundException
import io.dslogins.kotlin.asFlow
import io.dslogins.kotlin.await
import io.dslogins.kotlin.getOrNull
import io.dslogins.kotlin.suspending
import io.dslogins.kotlin.timeout
import io.dslogins.sandbox.Sandbox
import io.dslogins.sandbox.SandboxExtension
import java.net.InetAddress
import java.net.ServerSocket
import java.net.SocketException
import java.time.Duration
import kotlin.time.Duration.Companion.hours
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.cancelAndJoin
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.first
import kotlinx.coroutines.flow.onEach
import kotlinx.coroutines.flow.take
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.junit.jupiter.api.extension.ExtendWith

@ExtendWith(SandboxExtension::class)
class CoroutinesTest {
  @Test
  fun `the samples give what the docs say`(sandbox: Sandbox): Unit = runBlocking {
    connect(sandbox.apiKey(), sandbox.baseUrl()).use { client ->
      assertThat(client.toString()).contains("PT10S")
      assertThat(read(client)).containsExactly("dsl_1", null, 501)
      assertThat(readSuspending(client)).containsExactly(LoginState.ACTIVE, null, 501)
      assertThat(viaGenerated(client)).containsExactly(5, 10, 12)
      val added = addLoginSuspending(client) { sandbox.completeLink(it.linkId, "new@example.com") }
      assertThat(client.suspending.logins.get(added.loginId).username).isEqualTo("new@example.com")
      assertThat(viaInterface(client.api(LoginsApi::class.java))).isEqualTo(6)
    }
  }

  @Test
  fun `a missing login is null, and an error keeps its type`(client: SupermetricsClient) {
    assertThat(client.logins().getOrNull("dsl_404")).isNull()
    assertThrows<NotFoundException> { runBlocking { client.await { logins().get("dsl_404") } } }
  }

  @Test
  fun `a flow is lazy and can be collected again`(
      sandbox: Sandbox,
      client: SupermetricsClient,
  ): Unit = runBlocking {
    val accounts = client.logins().accounts("dsl_1").asFlow()
    assertThat(accounts.first().name).isEqualTo("Shop 1")
    assertThat(sandbox.requests()).hasSize(1)
    assertThat(accounts.toList()).hasSize(2501)
  }

  @Test
  fun `a link can be awaited, and the wait cancelled`(
      sandbox: Sandbox,
      client: SupermetricsClient,
  ): Unit = runBlocking {
    val waiting = launch { addLogin(client) {} }
    while (waiting.isActive && sandbox.requests().none { it.operation == "getLink" }) delay(10)
    waiting.cancelAndJoin()
    assertThat(waiting.isCancelled).isTrue()

    assertThat(addLogin(client) { sandbox.completeLink(it.linkId) }.dsInfo?.dsId).isEqualTo("AW")
  }

  @Test
  fun `cancelling a call aborts its request`() = checkCancellation { await { logins().list() } }

  @Test
  fun `cancelling a suspending call aborts its request`() = checkCancellation {
    suspending.logins.list()
  }

  @Test
  fun `cancelling a flow aborts its request`() = checkCancellation {
    logins().accounts("a").asFlow().toList()
  }

  @Test
  fun `ending a flow early stops its read-ahead`(
      sandbox: Sandbox,
      client: SupermetricsClient,
  ): Unit = runBlocking {
    val patient = client.withOptions { it.timeout(1.hours) }
    val slowFromTheFifth =
        patient.logins().accounts("dsl_2").pageSize(1).asFlow().onEach {
          if (it.name == "Shop 4") {
            // Lets the pages in flight arrive, so that only later ones hang.
            awaitNoReadAhead()
            sandbox.latency(Duration.ofHours(1))
          }
        }
    assertThat(slowFromTheFifth.take(5).toList()).hasSize(5)
    awaitNoReadAhead()
  }

  private suspend fun awaitNoReadAhead() {
    var looks = 0
    while (readingAhead() && looks++ < 2000) delay(10)
    assertThat(readingAhead()).isFalse()
  }

  private fun readingAhead() =
      Thread.getAllStackTraces().keys.any { it.name.startsWith("supermetrics-read-ahead") }

  /** runBlocking has one thread, so a call that blocked it would never let the cancel run. */
  private fun checkCancellation(call: suspend SupermetricsClient.() -> Unit): Unit = runBlocking {
    ServerSocket(0, 1, InetAddress.getLoopbackAddress()).use { server ->
      server.soTimeout = 20_000
      connect("key", "http://127.0.0.1:${server.localPort}").use { client ->
        val job = launch { client.withOptions { it.timeout(1.hours) }.call() }
        withContext(Dispatchers.IO) { server.accept() }
            .use { socket ->
              socket.soTimeout = 20_000
              val request = socket.getInputStream().bufferedReader()
              while (request.readLine().isNotEmpty()) continue
              job.cancelAndJoin()
              val hungUp =
                  try {
                    request.read() == -1
                  } catch (reset: SocketException) {
                    true
                  }
              assertThat(hungUp).isTrue()
            }
      }
    }
  }
}
