package io.dslogins.bench

import io.dslogins.SupermetricsClient
import io.dslogins.kotlin.supermetricsClient
import io.dslogins.kotlin.suspending
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.async
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.delay
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withContext

/** 200 suspending calls at once, at 1 s of latency, beside other work on [Dispatchers.IO]. */
object SuspendingCalls {
  /** Prints the figures of a round that opens the connections, and of one that finds them open. */
  @JvmStatic
  fun main(args: Array<String>) {
    val client = supermetricsClient {
      apiKey("bench-key-0123456789")
      baseUrl(System.getProperty("url"))
      maxRequestsPerSecond(0)
      maxConnections(256)
    }
    client.use { println(runBlocking { round(it) + " " + round(it) }) }
  }

  /** Returns the seconds that the calls took, and the longest wait of the other work in ms. */
  private suspend fun round(client: SupermetricsClient): String = coroutineScope {
    val start = System.nanoTime()
    val calls = async {
      val logins = List(200) { async { client.suspending.logins.get("n0-ms1000") } }
      logins.forEach { check(it.await().loginId == "dsl_1") }
      System.nanoTime() - start
    }
    var longestWait = 0L
    while (calls.isActive) {
      val asked = System.nanoTime()
      longestWait = maxOf(longestWait, withContext(Dispatchers.IO) { System.nanoTime() - asked })
      delay(10)
    }
    "${calls.await() / 1e9} ${longestWait / 1e6}"
  }
}
