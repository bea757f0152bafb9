<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>engine</artifactId>
  <description>The CDCL solver.</description>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>formula</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The engine does not use it, but builds that depend on this module expect its classes. -->
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>formats</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
