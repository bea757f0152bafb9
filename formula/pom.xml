<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
  </parent>
  <artifactId>formula</artifactId>
  <description>Stages 1 and 4 of the course.</description>
</project>
