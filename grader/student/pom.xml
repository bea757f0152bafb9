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
  <description>The command line, and all of it that students get.</description>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>tools</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
