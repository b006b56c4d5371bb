package io.dslogins.kotlin

import io.dslogins.LoginLinks
import io.dslogins.SupermetricsClient
import io.dslogins.error.CallInterruptedException
import io.dslogins.internal.readahead.OwnHook.OwnDecorator
import io.dslogins.model.Login
import io.dslogins.paging.Pager
import io.dslogins.pollForLogin
import java.util.function.UnaryOperator
import kotlin.coroutines.CoroutineContext
import kotlin.coroutines.EmptyCoroutineContext
import kotlin.time.Duration
import kotlinx.coroutines.CoroutineDispatcher
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.ExperimentalCoroutinesApi
import kotlinx.coroutines.ThreadContextElement
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.ensureActive
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.runInterruptible

/**
 * Makes any call without blocking the caller's dispatcher: `client.await { logins().list() }`.
 * Cancelling aborts the request in flight.
 */
public suspend fun <T> SupermetricsClient.await(call: SupermetricsClient.() -> T): T = offThread {
  call()
}

/** The same for a generated interface, such as an injected bean: `await(api) { listLogins() }`. */
public suspend fun <A : Any, T> await(api: A, call: A.() -> T): T = offThread { api.call() }

/**
 * Suspends until someone has authenticated through the link, by the rules of
 * [LoginLinks.awaitLogin]. It holds no thread between looks, and cancelling ends the wait.
 */
public suspend fun LoginLinks.awaitLogin(linkId: String, timeout: Duration): Login =
    awaitLoginOn(callDispatcher, linkId, timeout)

internal suspend fun LoginLinks.awaitLoginOn(
    dispatcher: CoroutineDispatcher,
    linkId: String,
    timeout: Duration,
): Login = pollForLogin(linkId, timeout) { look -> offThread(dispatcher, look) }

/** Returns a cold flow of the items. Ending it early aborts the pages in flight. */
public fun <T : Any> Pager<T>.asFlow(): Flow<T> = asFlow(callDispatcher)

/**
 * Returns a cold flow of the items that waits for each page on this dispatcher, such as a test's.
 */
public fun <T : Any> Pager<T>.asFlow(dispatcher: CoroutineDispatcher): Flow<T> = flow {
  readAheadDecorator(carrying(currentCoroutineContext())).pages().use { stream ->
    val pages = stream.iterator()
    while (offThread(dispatcher) { pages.hasNext() }) {
      pages.next().items.forEach { emit(it) }
    }
  }
}

/** A page that is fetched ahead runs outside the coroutine, so its MDC has to be carried over. */
internal fun carrying(collector: CoroutineContext): UnaryOperator<Runnable> {
  val elements =
      collector.fold<CoroutineContext>(EmptyCoroutineContext) { all, element ->
        if (element is ThreadContextElement<*>) all + element else all
      }
  return OwnDecorator { task -> Runnable { runBlocking(elements) { task.run() } } }
}

/** A view of [Dispatchers.IO] has a limit of its own, and takes no slot of the shared one. */
@OptIn(ExperimentalCoroutinesApi::class)
internal val callDispatcher: CoroutineDispatcher = Dispatchers.IO.limitedParallelism(1024)

internal suspend fun <T> offThread(call: () -> T): T = offThread(callDispatcher, call)

internal suspend fun <T> offThread(dispatcher: CoroutineDispatcher, call: () -> T): T =
    try {
      runInterruptible(dispatcher, call)
    } catch (e: CallInterruptedException) {
      // The interrupt stands for a cancellation, which must not fail the parent job.
      currentCoroutineContext().ensureActive()
      throw e
    }
