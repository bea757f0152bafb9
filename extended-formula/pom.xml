<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>extended-formula</artifactId>
  <description>Stage 2 of the course.</description>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>formula</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
