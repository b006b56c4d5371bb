package regeneration

import io.dslogins.SupermetricsClient
import io.dslogins.kotlin.suspending
import kotlinx.coroutines.runBlocking

public fun sizesOfLists(client: SupermetricsClient): List<Int> = runBlocking {
  listOf(client.suspending.logins.list().size, client.suspending.loginLinks.list().size)
}
