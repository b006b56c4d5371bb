package regeneration

import io.dslogins.SupermetricsClient
import io.dslogins.api.ListsApi
import io.dslogins.kotlin.api
import io.dslogins.kotlin.suspending
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking

public fun keysOfFieldsAfter(client: SupermetricsClient, count: Int): List<String> = runBlocking {
  client.api<ListsApi>().suspending().listFieldsFlow().toList().drop(count).map { it.key }
}
