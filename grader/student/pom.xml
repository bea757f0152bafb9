<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>student</artifactId>
  <description>The students' commands, and their jar.</description>

  <properties>
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>marking</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>suites</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>tools</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>tools</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
      <!-- The students' grader. The course's modules hold the model answer, so they stay out. -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <configuration>
          <outputFile>${project.build.directory}/students.jar</outputFile>
          <artifactSet>
            <excludes>
              <exclude>satlab:formula</exclude>
              <exclude>satlab:extended-formula</exclude>
              <exclude>satlab:solver</exclude>
            </excludes>
          </artifactSet>
          <minimizeJar>true</minimizeJar>
          <!-- Commands and suites are loaded by name, and students may use all of Vavr. -->
          <filters combine.children="append">
            <filter>
              <artifact>satlab:*</artifact>
              <includes>
                <include>**</include>
              </includes>
            </filter>
            <filter>
              <artifact>io.vavr:*</artifact>
              <includes>
                <include>**</include>
              </includes>
            </filter>
          </filters>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
