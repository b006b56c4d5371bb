package regeneration

import io.dslogins.SupermetricsClient
import io.dslogins.api.AuditApi
import io.dslogins.kotlin.api
import io.dslogins.kotlin.copy
import io.dslogins.kotlin.notePatch
import io.dslogins.kotlin.suspending
import io.dslogins.model.NotePatch
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.toList
import kotlinx.coroutines.runBlocking

/** Collects the flow of the operation that cases/add-paged-operation.yaml adds. */
public fun eventIds(client: SupermetricsClient): List<String?> = runBlocking {
  client.api<AuditApi>().suspending().listEventsFlow().map { it.id }.toList()
}

/** Clears a property in one block, and keeps that through a copy. */
public fun clearedPatch(): NotePatch = notePatch { clearNote() }.copy { title = "t" }
