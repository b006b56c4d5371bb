<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>com.example</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>kotlin</artifactId>
  <packaging>pom</packaging>

  <properties>
    <kotlin.compiler.daemon>false</kotlin.compiler.daemon>
  </properties>

  <!-- One program and one set of tests, under Boot 3.5's Kotlin and the current one. -->
  <modules>
    <module>current</module>
  </modules>

  <profiles>
    <profile>
      <!-- .ci/run adds this one. Kotlin 1.9's compiler does not start on JDK 25. -->
      <id>oldest</id>
      <activation>
        <jdk>[17,22)</jdk>
        <property><name>env.ALL_VERSIONS</name></property>
      </activation>
      <modules>
        <module>oldest</module>
      </modules>
    </profile>
  </profiles>

  <build>
    <sourceDirectory>../src/main/kotlin</sourceDirectory>
    <testSourceDirectory>../src/test/kotlin</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>../src/test/resources</directory>
      </testResource>
    </testResources>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.jetbrains.kotlin</groupId>
          <artifactId>kotlin-maven-plugin</artifactId>
          <version>${kotlin.version}</version>
          <configuration>
            <jvmTarget>17</jvmTarget>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>compile</goal>
                <goal>test-compile</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
