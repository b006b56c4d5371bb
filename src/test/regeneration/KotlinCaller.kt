package regeneration

import io.dslogins.SupermetricsClient
import io.dslogins.api.AuditApi
import io.dslogins.kotlin.api
import io.dslogins.kotlin.suspending
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking

/** Collects the flow of the operation that cases/add-paged-operation.yaml adds. */
public fun eventIds(client: SupermetricsClient): List<String?> = runBlocking {
  client.api<AuditApi>().suspending().listEventsFlow().map { it.id }.toList()
}
