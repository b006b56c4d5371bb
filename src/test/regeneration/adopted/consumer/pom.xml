<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- Resolves a team's client from the team's repository, for CommandsIT. -->
  <groupId>com.acme</groupId>
  <artifactId>notes</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <repositories>
    <repository><id>team</id><url>${team.url}</url></repository>
    <repository>
      <id>downloaded</id>
      <url>${downloaded.url}</url>
      <releases><checksumPolicy>ignore</checksumPolicy></releases>
    </repository>
  </repositories>
  <pluginRepositories>
    <pluginRepository>
      <id>downloaded</id>
      <url>${downloaded.url}</url>
      <releases><checksumPolicy>ignore</checksumPolicy></releases>
    </pluginRepository>
  </pluginRepositories>

  <dependencies>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>supermetrics-logins-client</artifactId>
      <version>1.0.0-acme.1</version>
    </dependency>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>supermetrics-logins-client</artifactId>
      <version>1.0.0-acme.1</version>
      <classifier>sandbox</classifier>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals><goal>copy-dependencies</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
