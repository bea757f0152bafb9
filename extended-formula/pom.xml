<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>extended-formula</artifactId>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>formula</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
