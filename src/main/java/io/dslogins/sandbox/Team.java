package io.dslogins.sandbox;

import java.util.HashMap;
import java.util.Map;

/** One team's logins and links. */
final class Team {
  final LoginStore logins;
  final LinkStore links;
  final Map<String, Behaviour> behaviours = new HashMap<>();

  /** The mark goes into the IDs that the team makes, so that no other team has the same ones. */
  Team(String mark, String linkUrlPrefix, SandboxClock clock) {
    logins = new LoginStore("dsl_" + mark, clock);
    links = new LinkStore("lnk_" + mark, linkUrlPrefix, logins, clock);
    behaviours.putAll(logins.behaviours());
    behaviours.putAll(links.behaviours());
  }
}
