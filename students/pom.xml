<?xml version="1.0" encoding="UTF-8"?>
<!-- For running the tests with Maven or an IDE. The satlab command does not use this file. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>satlab</groupId>
  <artifactId>satlab-course</artifactId>
  <version>1</version>
  <name>satlab</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <satlab.jar>${project.basedir}/.satlab/satlab.jar</satlab.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.vavr</groupId>
      <artifactId>vavr</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>6.1.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-suite</artifactId>
      <version>6.1.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <!-- The checks and the engine. It comes last, so that the libraries above are used with their sources. -->
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>satlab</artifactId>
      <version>1</version>
      <scope>system</scope>
      <systemPath>${satlab.jar}</systemPath>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>formula/src/main/java</sourceDirectory>
    <testSourceDirectory>grader/src/test/java</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <id>stages</id>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>extended-formula/src/main/java</source>
                <source>solver/src/main/java</source>
              </sources>
            </configuration>
          </execution>
          <execution>
            <id>playgrounds</id>
            <goals>
              <goal>add-test-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>formula/src/test/java</source>
                <source>extended-formula/src/test/java</source>
                <source>solver/src/test/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <!-- Otherwise each failure is printed twice: after its class, and in the results. -->
          <statelessTestsetInfoReporter>
            <disable>true</disable>
          </statelessTestsetInfoReporter>
          <runOrder>alphabetical</runOrder>
          <!-- Otherwise a misspelt method in -Dtest runs nothing, and passes. -->
          <failIfNoTests>true</failIfNoTests>
          <!-- Electives run when -Dtest names them. -->
          <excludes>
            <exclude>**/*$*</exclude>
            <!-- ELECTIVES -->
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
