<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>satlab</groupId>
    <artifactId>satlab-parent</artifactId>
    <version>${revision}</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>suites</artifactId>
  <description>The catalogue of exercises, and their public tests.</description>

  <dependencies>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>satlab</groupId>
      <artifactId>marking</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>satlab/grader/course</targetPath>
        <includes>
          <include>rubric.yaml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
