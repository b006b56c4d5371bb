package io.dslogins

import io.dslogins.model.Login
import kotlin.time.Duration
import kotlin.time.toJavaDuration
import kotlin.time.toKotlinDuration
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.delay
import kotlinx.coroutines.withContext

/** Polls a link with no thread between looks. It is in this package to reach [LinkWatch]. */
@JvmSynthetic
internal suspend fun LoginLinks.pollForLogin(
    linkId: String,
    timeout: Duration,
    runLook: suspend (() -> Login?) -> Login?,
): Login {
  val watch = watch(linkId, timeout.toJavaDuration())
  while (true) {
    val login = runLook { watch.look() }
    if (login != null) return login
    // The watch keeps real time, so a test dispatcher must not skip the pause.
    withContext(Dispatchers.Default) { delay(watch.nextPause().toKotlinDuration()) }
  }
}
