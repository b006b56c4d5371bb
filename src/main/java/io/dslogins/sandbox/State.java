package io.dslogins.sandbox;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;

/** All that a test or a request can change, but for the time. A reset replaces it. */
final class State {
  /** What a key opens. */
  record Access(Team team, Set<String> permissions) {}

  private static final Set<String> ALL_PERMISSIONS =
      Set.copyOf(
          SpecRoutes.ALL.stream().flatMap(route -> Routing.permissionsOf(route).stream()).toList());

  final FaultQueue faults = new FaultQueue();
  final Queue<RecordedRequest> requests = new ConcurrentLinkedQueue<>();
  final AtomicLong requestIds = new AtomicLong();
  final List<Team> teams = new CopyOnWriteArrayList<>();
  final Map<String, Access> keys = new ConcurrentHashMap<>();
  volatile Duration latency = Duration.ZERO;
  private final String linkUrlPrefix;
  private final SandboxClock clock;

  State(String linkUrlPrefix, SandboxClock clock) {
    this.linkUrlPrefix = linkUrlPrefix;
    this.clock = clock;
  }

  synchronized Team addTeam(String key) {
    if (keys.containsKey(key)) {
      throw new IllegalArgumentException("The sandbox has this key already; reset() removes it.");
    }
    Team team =
        new Team(teams.isEmpty() ? "" : "t" + (teams.size() + 1) + "_", linkUrlPrefix, clock);
    teams.add(team);
    keys.put(key, new Access(team, ALL_PERMISSIONS));
    return team;
  }

  synchronized void addKey(Team team, String key, Set<String> permissions) {
    if (!ALL_PERMISSIONS.containsAll(permissions)) {
      throw new IllegalArgumentException(
          "Not all of %s are permissions; there are %s."
              .formatted(permissions, new TreeSet<>(ALL_PERMISSIONS)));
    } else if (keys.containsKey(key) && !teamOf(key).equals(team)) {
      throw new IllegalArgumentException("Another team of the sandbox has this key.");
    }
    keys.put(key, new Access(team, permissions));
  }

  Team teamOf(String key) {
    Access access = keys.get(key);
    if (access == null) {
      throw new IllegalStateException("reset() has removed this team; call addTeam again.");
    }
    return access.team;
  }
}
