<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>solver</artifactId>
  <description>Stages 3, 5 and 6 of the course.</description>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>extended-formula</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The course does not use it, but builds that depend on this module expect its classes. -->
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
